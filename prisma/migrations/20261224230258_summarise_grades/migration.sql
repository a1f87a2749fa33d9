-- AlterTable
ALTER TABLE "Course" ADD COLUMN     "gradeGroups" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "RosterSeat" ADD COLUMN     "nameKey" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "nameKey" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "Excusal" (
    "assignmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Excusal_pkey" PRIMARY KEY ("assignmentId","userId")
);

-- CreateTable
CREATE TABLE "GradeSummary" (
    "assignmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "earned" DOUBLE PRECISION,
    "points" DOUBLE PRECISION NOT NULL,
    "score" DOUBLE PRECISION,
    "submitted" BOOLEAN NOT NULL,
    "awaiting" BOOLEAN NOT NULL,
    "missed" BOOLEAN NOT NULL,
    "excused" BOOLEAN NOT NULL,
    "marksDue" BOOLEAN NOT NULL,
    "overridden" BOOLEAN NOT NULL,
    "late" BOOLEAN NOT NULL,
    "unmarked" BOOLEAN NOT NULL,
    "unscored" BOOLEAN NOT NULL,
    "scores" JSONB NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "closed" BOOLEAN NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GradeSummary_pkey" PRIMARY KEY ("assignmentId","userId")
);

-- CreateTable
CREATE TABLE "CourseTotal" (
    "courseId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "score" DOUBLE PRECISION,

    CONSTRAINT "CourseTotal_pkey" PRIMARY KEY ("courseId","userId")
);

-- CreateTable
CREATE TABLE "GradeChange" (
    "id" BIGSERIAL NOT NULL,
    "courseId" UUID NOT NULL,
    "assignmentId" UUID,
    "userId" UUID,
    "totalOnly" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "GradeChange_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Excusal_userId_idx" ON "Excusal"("userId");

-- CreateIndex
CREATE INDEX "GradeSummary_userId_idx" ON "GradeSummary"("userId");

-- CreateIndex
CREATE INDEX "GradeSummary_courseId_closed_closesAt_idx" ON "GradeSummary"("courseId", "closed", "closesAt");

-- CreateIndex
CREATE INDEX "CourseTotal_userId_idx" ON "CourseTotal"("userId");

-- CreateIndex
CREATE INDEX "GradeChange_courseId_userId_idx" ON "GradeChange"("courseId", "userId");

-- AddForeignKey
ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GradeSummary" ADD CONSTRAINT "GradeSummary_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GradeSummary" ADD CONSTRAINT "GradeSummary_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CourseTotal" ADD CONSTRAINT "CourseTotal_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CourseTotal" ADD CONSTRAINT "CourseTotal_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Text as a search compares it: without accents or case, whatever locale the database has.
CREATE FUNCTION folded(words text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT translate(
    lower(regexp_replace(normalize(words, NFD), '[\u0300-\u036f]', '', 'g')),
    'ØøŁłĐđı', 'oollddi')
$$;

-- Ordered byte by byte, it puts ñ after n and "Student 2" before "Student 10". Accents and case only break ties.
CREATE FUNCTION name_key(name text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT regexp_replace(
      regexp_replace(
        folded(regexp_replace(normalize(name, NFC), '[Ññ]', 'n~', 'g')),
        '([0-9]+)', '00000000000\1', 'g'),
      '0*([0-9]{12,})', '\1', 'g')
    || chr(1) || name
$$;

CREATE FUNCTION has_words(known text, words text[]) RETURNS boolean LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
  word text;
BEGIN
  IF cardinality(words) = 0 THEN RETURN true; END IF;
  known := folded(known);
  FOREACH word IN ARRAY words LOOP
    IF strpos(known, folded(word)) = 0 THEN RETURN false; END IF;
  END LOOP;
  RETURN true;
END $$;

CREATE FUNCTION keep_name_key() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."nameKey" := name_key(NEW.name);
  RETURN NEW;
END $$;

UPDATE "User" SET "nameKey" = name_key(name);
UPDATE "RosterSeat" SET "nameKey" = name_key(name);
CREATE TRIGGER name_key BEFORE INSERT OR UPDATE OF name ON "User" FOR EACH ROW EXECUTE FUNCTION keep_name_key();
CREATE TRIGGER name_key BEFORE INSERT OR UPDATE OF name ON "RosterSeat" FOR EACH ROW EXECUTE FUNCTION keep_name_key();

-- Every fact that a grade is made of notes its own changes. Where a cascade has taken a row's parent, that has noted them.

CREATE FUNCTION note_grade_change(assignment uuid, student uuid) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "GradeChange" ("courseId", "assignmentId", "userId")
  SELECT "courseId", id, student FROM "Assignment" WHERE id = assignment AND "publishedAt" IS NOT NULL;
END $$;

CREATE FUNCTION note_change_of_students_assignment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM note_grade_change(coalesce(NEW."assignmentId", OLD."assignmentId"), coalesce(NEW."userId", OLD."userId"));
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE OF preview, "endsAt", "finishedDueAt", "finishedAt", dealt
  ON "Attempt" FOR EACH ROW EXECUTE FUNCTION note_change_of_students_assignment();
CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Extension" FOR EACH ROW EXECUTE FUNCTION note_change_of_students_assignment();
CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Excusal" FOR EACH ROW EXECUTE FUNCTION note_change_of_students_assignment();
CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Addressee" FOR EACH ROW EXECUTE FUNCTION note_change_of_students_assignment();

CREATE FUNCTION note_change_of_submission() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM note_grade_change(a."assignmentId", a."userId")
  FROM "Variant" v JOIN "Attempt" a ON a.id = v."attemptId"
  WHERE v.id = coalesce(NEW."variantId", OLD."variantId");
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Submission" FOR EACH ROW EXECUTE FUNCTION note_change_of_submission();

CREATE FUNCTION note_change_of_mark() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM note_grade_change(a."assignmentId", a."userId")
  FROM "Submission" s JOIN "Variant" v ON v.id = s."variantId" JOIN "Attempt" a ON a.id = v."attemptId"
  WHERE s.id = coalesce(NEW."submissionId", OLD."submissionId");
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE OF score
  ON "Mark" FOR EACH ROW EXECUTE FUNCTION note_change_of_mark();
CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE OF "markedAt", items, adjustment
  ON "WrittenAnswer" FOR EACH ROW EXECUTE FUNCTION note_change_of_mark();

CREATE FUNCTION note_change_of_override() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM note_grade_change("assignmentId", coalesce(NEW."userId", OLD."userId"))
  FROM "Question" WHERE id = coalesce(NEW."questionId", OLD."questionId");
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "ScoreOverride" FOR EACH ROW EXECUTE FUNCTION note_change_of_override();

CREATE FUNCTION note_change_of_question() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW IS DISTINCT FROM OLD THEN
    PERFORM note_grade_change(coalesce(NEW."assignmentId", OLD."assignmentId"), NULL);
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Question" FOR EACH ROW EXECUTE FUNCTION note_change_of_question();

CREATE FUNCTION note_change_of_assignment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW IS DISTINCT FROM OLD AND coalesce(NEW."publishedAt", OLD."publishedAt") IS NOT NULL THEN
    INSERT INTO "GradeChange" ("courseId", "assignmentId")
    VALUES (coalesce(NEW."courseId", OLD."courseId"), coalesce(NEW.id, OLD.id));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE
  ON "Assignment" FOR EACH ROW EXECUTE FUNCTION note_change_of_assignment();

CREATE FUNCTION note_change_of_enrolment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW IS DISTINCT FROM OLD THEN
    INSERT INTO "GradeChange" ("courseId", "userId")
    VALUES (coalesce(NEW."courseId", OLD."courseId"), coalesce(NEW."userId", OLD."userId"));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER INSERT OR DELETE OR UPDATE OF role, section, "removedAt"
  ON "Enrolment" FOR EACH ROW EXECUTE FUNCTION note_change_of_enrolment();

CREATE FUNCTION note_change_of_groups() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "GradeChange" ("courseId", "totalOnly") VALUES (NEW.id, true);
  RETURN NULL;
END $$;

CREATE TRIGGER grade_change AFTER UPDATE OF "gradeGroups"
  ON "Course" FOR EACH ROW EXECUTE FUNCTION note_change_of_groups();

INSERT INTO "GradeChange" ("courseId") SELECT id FROM "Course";
