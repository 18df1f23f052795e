/* Builds sentences of rich text about a run. The narrator owns every phrase, so that phrases can be
 * nested in one call. A comment in quotes is an example of the phrase. */
#pragma once

#include "engine/moment.h"
#include "paint/text.h"

typedef struct {
  const MoatsRun *run;
  GString *text;
  GPtrArray *phrases;
} MoatsNarrator;

/* `run` may be NULL if no phrase is about it. */
MoatsNarrator moats_narrator_start(const MoatsRun *run);

/* Returns the text and frees the rest. */
char *moats_narrator_finish(MoatsNarrator *self);

/* Appends a sentence, after a space and with a capital letter. */
void moats_say(MoatsNarrator *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

const char *moats_phrase(MoatsNarrator *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes ownership of `text`, which is rich. */
const char *moats_phrase_take(MoatsNarrator *self, char *text);

const char *moats_phrase_styled(MoatsNarrator *self, MoatsTextStyle style, const char *plain);
const char *moats_phrase_formula(MoatsNarrator *self, const char *formula);
const char *moats_phrase_digits(MoatsNarrator *self, guint count);
const char *moats_phrase_vertex(MoatsNarrator *self, guint vertex);
const char *moats_phrase_arc(MoatsNarrator *self, guint arc);
const char *moats_phrase_cost(MoatsNarrator *self, guint arc);
const char *moats_phrase_number(MoatsNarrator *self, const MoatsNumber *number);
const char *moats_phrase_rational(MoatsNarrator *self, const MoatsRational *value);
const char *moats_phrase_kind(MoatsNarrator *self, MoatsBucketKind kind);

/* A moat goes by the name of its terminal. These give "a" and "moat of a". */
const char *moats_phrase_terminal(MoatsNarrator *self, guint moat);
const char *moats_phrase_moat(MoatsNarrator *self, guint moat);

/* "a killer arc" or "an expansion arc" */
const char *moats_phrase_role(MoatsNarrator *self, gboolean kills);

/* "killer bucket", or for the standard algorithm just "bucket". */
const char *moats_phrase_bucket(MoatsNarrator *self, guint bucket);
const char *moats_phrase_bucket_kind(MoatsNarrator *self, MoatsBucketKind kind);

/* "3", or for a fraction "343/22 ≈ 15.59" */
const char *moats_phrase_rounded(MoatsNarrator *self, const MoatsNumber *number);

/* "one arc", "three arcs", "1,200 arcs" */
const char *moats_phrase_count(MoatsNarrator *self, guint count, const char *noun);

/* "a", "a and b", "a, b, c and 4 more" */
const char *moats_phrase_vertices(MoatsNarrator *self, const GArray *vertices);

/* "the moat of a", "the moats of a and b" */
const char *moats_phrase_moats(MoatsNarrator *self, const GArray *moats);

/* "r → a → b", or "a route of nine arcs that ends with a → b" */
const char *moats_phrase_route(MoatsNarrator *self, const GArray *route);

/* The number is rounded to a few digits while the moats grow. */
const char *moats_phrase_at(MoatsNarrator *self, const MoatsMoment *moment,
                            const MoatsNumber *number);

/* Divides, and rounds up to hundredths so that the ratio stays a bound. It needs no clearing. */
MoatsRational moats_ratio_rounded_up(const MoatsNumber *cost, const MoatsNumber *lower_bound);

/* Gives that ratio for the cost of the run's tree. */
const char *moats_phrase_ratio(MoatsNarrator *self, const MoatsNumber *lower_bound);

/* "root", "terminal" or "Steiner vertex" */
const char *moats_describe_vertex(const MoatsInstance *instance, guint vertex);
