# A score for the answers in each push. Your instructor's run decides the grade.
grade:
  image: node:22
  timeout: 15 minutes
  interruptible: true
  script:
    - npm ci
    - npm run grade
  artifacts:
    when: always
    paths:
      - reports/
    reports:
      junit: reports/junit.xml
