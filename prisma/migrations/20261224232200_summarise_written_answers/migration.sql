-- AlterTable
ALTER TABLE "GradeSummary" ADD COLUMN "texts" UUID[] DEFAULT ARRAY[]::UUID[];

INSERT INTO "GradeChange" ("courseId", "assignmentId")
SELECT "courseId", id FROM "Assignment" t
WHERE "publishedAt" IS NOT NULL AND EXISTS (SELECT FROM "Question" WHERE "assignmentId" = t.id AND settings ? 'written');
