export { answering, widgets } from "./coursework/answering.ts";
export { asks, dealt, stated } from "./coursework/asks.ts";
export { unit } from "./coursework/unit.ts";
export { writing } from "./coursework/writing.ts";
export { assignment, difficulty, question } from "./coursework/assignment.ts";
export { editor } from "./coursework/editor.ts";
export { agenda, attention } from "./coursework/attention.ts";
export { audit } from "./coursework/audit.ts";
export { conceptForm } from "./coursework/concept-form.ts";
export { exam, live, sitting } from "./coursework/exam.ts";
export { gradeFile, gradebook } from "./coursework/gradebook.ts";
export { appeals } from "./coursework/appeals.ts";
export { grading, outdated, regrade } from "./coursework/grading.ts";
export { images } from "./coursework/images.ts";
export { fairness, items, reading } from "./coursework/items.ts";
export { ownFields } from "./coursework/own-fields.ts";
export { paper } from "./coursework/paper.ts";
export { extensions, policy } from "./coursework/policy.ts";
export { corrections, room } from "./coursework/room.ts";
export { results } from "./coursework/results.ts";
export { behind, column, followUp, outcome, selection, statistics } from "./coursework/statistics.ts";
export { totals } from "./coursework/totals.ts";
export { transfer } from "./coursework/transfer.ts";
export { written } from "./coursework/written.ts";
export { adminCommand } from "./host/admin-command.ts";
export { backup } from "./host/backup.ts";
export { serve } from "./host/serve.ts";
export { account, admin } from "./people/account.ts";
export { course, courseForm } from "./people/course.ts";
export { lms, lmsRefusal } from "./people/lms.ts";
export { lmsAdmin, lmsRegistration } from "./people/lms-admin.ts";
export { people } from "./people/people.ts";
export { personalData } from "./people/personal-data.ts";
export { rosterFile } from "./people/roster-file.ts";
export { mail, roster, rosterForm } from "./people/roster.ts";
export { connect, singleSignOn } from "./people/single-sign-on.ts";
export { jobs } from "./jobs.ts";
export { closed, refusal } from "./refusal.ts";
export { demo, home, join, site } from "./site.ts";
export { lab, labMeaning, labMeasure, labSetting } from "./study/lab.ts";
export {
  logPlayground,
  sqlPlayground,
  playground,
  playgroundFields,
  playgroundForm,
  protocolNames,
} from "./study/playground.ts";
export { practice } from "./study/practice.ts";
export { quiz, quizRoom, quizRun } from "./study/quiz.ts";
export { stepper } from "./study/stepper.ts";
