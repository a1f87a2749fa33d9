import * as z from "zod";
import type { Actor, Device } from "../../access/actor.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import { sql as onPool, verbatim, type Sql } from "../../platform/database/sql.ts";
import { Refusal, found } from "../../platform/refusal.ts";
import { isAllowed } from "../terms/networks.ts";
import type { Settings } from "../terms/settings.ts";

/* Who may see and save a running exam: from which networks, and on which device. A preview has no guards. */

/** With either guard, an exam also keeps to one device, or the guard could be passed once and left behind. */
export const isGuarded = ({ needsStartCode, networks }: Pick<Settings, "needsStartCode" | "networks">) =>
  needsStartCode || networks !== "";

/** Short enough to read out, so that staff can tell that the device on Live is the one in front of them. */
export const tagOf = (deviceId: string) => deviceId.slice(-4).toUpperCase();

export const roomInJson = z.object({
  assignmentId: z.string(),
  needsStartCode: z.boolean(),
  networks: z.string(),
  admission: z.object({ deviceId: z.string().nullable(), anyNetwork: z.boolean() }).nullable(),
  /** For each device seen so far, whether it was outside the networks. */
  outside: z.record(z.string(), z.boolean()).nullable(),
});

export type Room = z.infer<typeof roomInJson>;

/** A column for any statement that has the assignment as `t` and the enrolment as `e`. Null unless a student asks for an exam. */
export const ROOM = verbatim(`
  CASE WHEN t.mode = 'exam' AND e.role = 'student' THEN json_build_object(
    'assignmentId', t.id, 'needsStartCode', t."needsStartCode", 'networks', t.networks,
    'admission', (SELECT json_build_object('deviceId', r."deviceId", 'anyNetwork', r."anyNetwork")
      FROM "Admission" r WHERE r."assignmentId" = t.id AND r."userId" = e."userId"),
    'outside', (SELECT json_object_agg(r.id, r.outside)
      FROM "ExamDevice" r WHERE r."assignmentId" = t.id AND r."userId" = e."userId")
  ) END AS room`);

const roomRow = z.object({ room: roomInJson.nullable() });

export async function readRoom(actor: Actor, assignmentId: string): Promise<Room | null> {
  const [row] = await onPool.rows(roomRow)`
    SELECT ${ROOM} FROM "Assignment" t JOIN "Enrolment" e ON e."courseId" = t."courseId"
    WHERE t.id = ${assignmentId}::uuid AND e."userId" = ${actor.id}::uuid`;
  return found(row).room;
}

const addressOf = ({ device }: Actor) => device?.address ?? "unknown";

export function whyOffNetwork(actor: Actor, { networks, admission }: Room): Message | undefined {
  if (admission?.anyNetwork || isAllowed(networks, addressOf(actor))) return undefined;
  return say("room.offNetwork", { address: addressOf(actor) });
}

function whyOtherDevice({ device }: Actor, room: Room): Message | undefined {
  const held = room.admission?.deviceId;
  if (!isGuarded(room) || !held || held === device?.id) return undefined;
  return say("room.otherDevice", { tag: tagOf(device?.id ?? "") });
}

/** Why this request may not have its running exam, if it may not. */
export const whyBarred = (actor: Actor, room: Room | null) =>
  room ? (whyOffNetwork(actor, room) ?? whyOtherDevice(actor, room)) : undefined;

/** Every autosave reads them all. */
const MOST_DEVICES = 20;

type Exam = Pick<Room, "assignmentId" | "networks">;

function storeDevice(sql: Sql, userId: string, device: Device, { assignmentId, networks }: Exam, now: Date) {
  const { id, agent, address } = device;
  return sql.run`
    INSERT INTO "ExamDevice" ("assignmentId", "userId", id, agent, address, outside, "firstSeenAt")
    VALUES (${assignmentId}::uuid, ${userId}::uuid, ${id}::uuid, ${agent}, ${address}, ${!isAllowed(networks, address)}, ${now})
    ON CONFLICT ("assignmentId", "userId", id) DO UPDATE SET address = excluded.address, outside = excluded.outside`;
}

/** Staff can move an exam only to a listed device, so the latest makes way for a newer one, unless it holds the exam. */
const makeWayForDevice = (userId: string, { assignmentId, admission }: Room) => onPool.run`
  DELETE FROM "ExamDevice" WHERE ("assignmentId", "userId", id) IN (
    SELECT "assignmentId", "userId", id FROM "ExamDevice"
    WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ${userId}::uuid
      AND id IS DISTINCT FROM ${admission?.deviceId ?? null}::uuid
    ORDER BY "firstSeenAt" DESC, id LIMIT 1)`;

/** Tells Live of a new device, or of one that has left the networks or come back. Otherwise it costs no statement. */
export async function noteDevice({ id, device }: Actor, room: Room, now: Date): Promise<void> {
  if (!device) return;
  const listed = room.outside ?? {};
  if (listed[device.id] === !isAllowed(room.networks, device.address)) return;
  if (!(device.id in listed) && Object.keys(listed).length >= MOST_DEVICES) await makeWayForDevice(id, room);
  await storeDevice(onPool, id, device, room, now);
}

/** Refuses a request that may not have its running exam. Call it outside a transaction, as it notes the device even then. */
export async function admit(actor: Actor, room: Room | null, now: Date): Promise<void> {
  if (!room) return;
  await noteDevice(actor, room, now);
  const reason = whyBarred(actor, room);
  if (reason) throw new Refusal("forbidden", reason);
}

/** In the transaction that starts an exam. It is noted without a guard too, as one may be set later. */
export async function keepToDevice(sql: Sql, { id: userId, device }: Actor, exam: Exam, now: Date) {
  if (!device) return;
  // Those that were turned away before the start never had the exam.
  await sql.run`
    WITH forgotten AS (
      DELETE FROM "ExamDevice" WHERE "assignmentId" = ${exam.assignmentId}::uuid AND "userId" = ${userId}::uuid
    )
    INSERT INTO "Admission" ("assignmentId", "userId", "deviceId")
    VALUES (${exam.assignmentId}::uuid, ${userId}::uuid, ${device.id}::uuid)
    ON CONFLICT ("assignmentId", "userId") DO UPDATE SET "deviceId" = excluded."deviceId"`;
  await storeDevice(sql, userId, device, exam, now);
}
