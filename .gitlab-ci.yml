# Each push gets a score report, from the job that the student edition has too.
include:
  - local: /templates/release/gitlab-ci.yml

variables:
  SUBMISSIONS:
    value: submissions
    description: The folder or zip of submissions, on the chosen branch
  LESSONS:
    value: ""
    description: The lessons that were due, such as 1-3 (all, if empty)
  ROSTER:
    value: ""
    description: The LMS's list of students, as a CSV file on the chosen branch
  ASSIGNMENT:
    value: ""
    description: The assignment's title in the LMS

# Official grades, started by hand in the instructor's private project. Submissions are only data
# here: nothing of theirs is installed, and their answers run in the sandbox.
.official:
  image: node:22
  timeout: 60 minutes
  rules:
    - if: $CI_PIPELINE_SOURCE == "web" && $CI_PROJECT_VISIBILITY == "private"

grade-class:
  extends: .official
  parallel: 4
  script:
    - npm ci
    - >-
      npm run grade:class -- "$SUBMISSIONS" --out "results/shards/$CI_NODE_INDEX"
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" ${LESSONS:+--lessons "$LESSONS"}
  artifacts:
    access: developer
    expire_in: 1 day
    paths:
      - results/shards/

merge:
  extends: .official
  needs: [grade-class]
  script:
    - npm ci
    - >-
      npm run merge -- results/shards/* --out results/class
      ${ROSTER:+--roster "$ROSTER"} ${ASSIGNMENT:+--assignment "$ASSIGNMENT"}
  artifacts:
    name: grades
    access: developer
    expire_in: 30 days
    paths:
      - results/class/
