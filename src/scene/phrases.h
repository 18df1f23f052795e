/* Building sentences of rich text about an instance. Every phrase is borrowed from the writer, so
 * that phrases can be nested in one call. */
#pragma once

#include "engine/moment.h"
#include "scene/text.h"

typedef struct {
  const MoatsRun *run;
  GString *text;
  GPtrArray *phrases;
} MoatsWriter;

MoatsWriter moats_writer_start(const MoatsRun *run);

/* Returns the text and frees the rest. */
char *moats_writer_finish(MoatsWriter *self);

/* Appends a sentence, after a space and with a capital letter. */
void moats_say(MoatsWriter *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

const char *moats_phrase(MoatsWriter *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes `text`, which is rich. */
const char *moats_phrase_take(MoatsWriter *self, char *text);

const char *moats_phrase_vertex(MoatsWriter *self, guint vertex);
const char *moats_phrase_arc(MoatsWriter *self, guint arc);
const char *moats_phrase_number(MoatsWriter *self, const MoatsNumber *number);
const char *moats_phrase_rational(MoatsWriter *self, const MoatsRational *value);
const char *moats_phrase_kind(MoatsWriter *self, MoatsBucketKind kind);

/* "= 3/2", or "≈1.2346" where the number has to be rounded. */
const char *moats_phrase_equals(MoatsWriter *self, const MoatsNumber *number);

/* "killer bucket", or for the standard algorithm just "bucket". */
const char *moats_phrase_bucket(MoatsWriter *self, MoatsBucketKind kind);

/* A number, followed by its decimal if it is a fraction: "343/22 ≈ 15.59". */
const char *moats_phrase_rounded(MoatsWriter *self, const MoatsNumber *number);

/* "one arc", "three arcs", "1,200 arcs" */
const char *moats_phrase_count(MoatsWriter *self, guint count, const char *noun);

/* "a", "a and b", "a, b, c and 4 more" */
const char *moats_phrase_vertices(MoatsWriter *self, const GArray *vertices);

/* "the moat of a", "the moats of a and b" */
const char *moats_phrase_moats(MoatsWriter *self, const GArray *moats);

/* Arcs from the root: "r → a → b", or their number if they are many. */
const char *moats_phrase_route(MoatsWriter *self, const GArray *route);

/* A number that belongs to a moment. It is brief while the moats grow. */
const char *moats_phrase_at(MoatsWriter *self, const MoatsMoment *moment,
                            const MoatsNumber *number);

/* cost / lower bound in hundredths, rounded up so that it stays a bound. Needs no clearing. */
MoatsRational moats_ratio_rounded_up(const MoatsNumber *cost, const MoatsNumber *lower_bound);

/* That ratio for the run's tree. */
const char *moats_phrase_ratio(MoatsWriter *self, const MoatsNumber *lower_bound);
