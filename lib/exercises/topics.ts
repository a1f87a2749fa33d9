import { say } from "./messages/index.ts";

/** In the order in which a course usually meets them. */
export const TOPICS = ["schedules", "locking", "timestamps", "isolation", "hierarchies"] as const;
export type Topic = (typeof TOPICS)[number];

export const nameTopic = (topic: Topic | "concepts") => say(`topics.${topic}`);
