import { findCourseRoot } from "../course/course-files.ts";
import { loadCourse } from "../course/load-course.ts";

export const currentCourse = () => loadCourse(findCourseRoot(process.cwd()));
