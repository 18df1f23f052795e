#include "examples/bad-example.h"

#include <math.h>

#include "engine/solve.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "model/number-text.h"

/* The places of the stops in the tour. With k = 2, no arc is paid twice. */
enum {
  STOP_PAYING_AGAIN = 8,
  STOP_PAID_TWICE,
  N_STOPS = 11
};

typedef struct {
  MoatsBookmark stops[N_STOPS]; /* a stop that does not exist has no caption */
  guint n_stops;
  GStringChunk *texts;
} Tour;

static void
clear_tour(Tour *self)
{
  g_string_chunk_free(self->texts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tour, clear_tour)

static char *
take(Tour *self, char *text)
{
  g_autofree char *owned = text;
  return g_string_chunk_insert(self->texts, owned);
}

static const char *
words(Tour *self, guint count)
{
  return take(self, moats_count_to_words(count));
}

static const char *
number(Tour *self, const MoatsRun *run, const MoatsNumber *value)
{
  return take(self, moats_number_to_display(value, &run->instance->epsilon));
}

static void G_GNUC_PRINTF(4, 5)
    add(Tour *self, const MoatsRun *run, double step, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  char *caption = take(self, g_strdup_vprintf(format, arguments));
  va_end(arguments);
  caption[0] = g_ascii_toupper(caption[0]);
  self->stops[self->n_stops++] = (MoatsBookmark){ run->algorithm, step, caption };
}

static void
add_standard_stops(Tour *self, const MoatsRun *run, guint k)
{
  guint cheap = 2 * k + 1;
  add(self, run, 0,
      "First the standard algorithm, with one bucket on each arc. The only way from $r$ to $a$ is "
      "the "
      "whole zigzag, with %s arcs of cost $1$. Can the dual pay for them?",
      words(self, k + 1));
  add(self, run, cheap,
      "Growth by $ε$ has bought %s cheap arcs. Only two moats are left: a small one around $a$, "
      "and "
      "one that holds $b$ and all of $z1$ to $z%u$.",
      words(self, cheap), k);
  add(self, run, cheap + 0.6,
      "Here is the trouble. The moat of $b$ pays %s arcs at once, and yet it adds to the dual only "
      "once.",
      words(self, k));
  add(self, run, cheap + 1,
      "All %s buckets filled together. Buying $w%u -> z%u$ ends the moat of $b$, but the other %s "
      "stay full.",
      words(self, k + 1), k, k - 1, words(self, k));
  add(self, run, run->iterations->len,
      "The moat of $a$ found every bucket on its way already full. It bought %s arcs without "
      "growing, "
      "and the dual is stuck at $%s$.",
      words(self, 2 * k), number(self, run, &run->dual));
  add(self, run, moats_run_last_step(run),
      "The tree costs $%s$ against a dual of $%s$. With tiny $ε$, a longer zigzag costs about $k + "
      "1$ "
      "while the dual stays near $2$: it proves no constant factor.",
      number(self, run, &run->cost), number(self, run, &run->dual));
}

static void
add_two_bucket_stops(Tour *self, const MoatsRun *run, guint k)
{
  guint cheap = 2 * k + 1;
  add(self, run, cheap,
      "Now with two buckets, from the same two moats. A moat pays the killer bucket of an arc that "
      "would end it, and the expansion bucket of one that it would survive.");
  add(self, run, cheap + 0.6,
      "The moat of $b$ again pays %s arcs, but only into their killer buckets. Their expansion "
      "buckets stay empty.",
      words(self, k));
  if (k == MOATS_BAD_EXAMPLE_MIN_K) {
    self->n_stops = STOP_PAID_TWICE + 1;
    add(self, run, moats_run_last_step(run),
        "The same tree, for $%s$. This zigzag is too short for any arc to be paid twice. Raise $k$ "
        "to see that.",
        number(self, run, &run->cost));
    return;
  }
  add(self, run, cheap + 3.6,
      "The moat of $a$ has come to $w2 -> z1$. The killer bucket is full, but for this moat it is "
      "an "
      "expansion arc, so it must pay from the start.");
  add(self, run, 4 * k - 1,
      "%s %s been paid for twice, and %s made the moat grow. The dual is now $%s$: it keeps pace "
      "with the zigzag.",
      words(self, k - 2), k == 3 ? "arc has" : "arcs have", k == 3 ? "that" : "each",
      number(self, run, &run->dual));
  add(self, run, moats_run_last_step(run),
      "The same tree, for $%s$. No arc was paid more than twice, so half the dual, $%s$, is a "
      "lower "
      "bound, and it grows with $k$.",
      number(self, run, &run->cost), number(self, run, &run->lower_bound));
}

static Tour
write_tour(guint k, const MoatsRational *epsilon)
{
  Tour self = { .texts = g_string_chunk_new(1024) };
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, epsilon);
  g_autoptr(MoatsRun) standard =
      moats_run_new_without_history(instance, MOATS_ALGORITHM_STANDARD, NULL, NULL);
  g_autoptr(MoatsRun) buckets =
      moats_run_new_without_history(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  add_standard_stops(&self, standard, k);
  add_two_bucket_stops(&self, buckets, k);
  return self;
}

/* Two stops that come to the same step become one, with both captions. */
static void
add_stop(MoatsInstance *instance, MoatsBookmark stop)
{
  if (stop.caption == NULL)
    return;
  guint taken = moats_instance_find_bookmark(instance, stop.algorithm, stop.step);
  g_autofree char *both =
      taken == MOATS_NONE
          ? NULL
          : g_strjoin(" ", moats_instance_bookmark(instance, taken)->caption, stop.caption, NULL);
  moats_instance_set_bookmark(instance, stop.algorithm, stop.step,
                              both != NULL ? both : stop.caption);
}

MoatsInstance *
moats_bad_example_new_with_tour(guint k, const MoatsRational *epsilon)
{
  MoatsInstance *instance = moats_generate_bad_example(k, epsilon);
  g_auto(Tour) tour = write_tour(k, epsilon);
  for (guint i = 0; i < N_STOPS; i++)
    add_stop(instance, tour.stops[i]);
  return instance;
}

/* A run buys 2k + 1 cheap arcs, then as many again, and then tests them all. A step keeps its place
 * within its part, and the end of a part stays the end. */
static double
find_like_step(double step, guint old_k, guint k)
{
  static const guint ends[] = { 0, 1, 2, 4 };
  for (guint i = 1; i < G_N_ELEMENTS(ends); i++) {
    double old_start = ends[i - 1] * (2.0 * old_k + 1), start = ends[i - 1] * (2.0 * k + 1);
    if (step < ends[i] * (2.0 * old_k + 1))
      return fmin(step - old_start + start, ends[i] * (2.0 * k + 1));
  }
  return step + 8.0 * k - 8.0 * old_k;
}

static guint
find_in_tour(const Tour *tour, const MoatsBookmark *bookmark)
{
  for (guint i = 0; i < N_STOPS; i++)
    if (tour->stops[i].algorithm == bookmark->algorithm &&
        g_strcmp0(tour->stops[i].caption, bookmark->caption) == 0)
      return i;
  return MOATS_NONE;
}

MoatsInstance *
moats_bad_example_change(const MoatsInstance *before, guint k, const MoatsRational *epsilon)
{
  MoatsInstance *instance = moats_generate_bad_example(k, epsilon);
  guint old_k = moats_recognize_bad_example(before);
  if (old_k == 0 || before->tour->len == 0)
    return instance;
  g_auto(Tour) old = write_tour(old_k, &before->epsilon);
  g_auto(Tour) new = write_tour(k, epsilon);
  for (guint i = 0; i < before->tour->len; i++) {
    MoatsBookmark stop = *moats_instance_bookmark(before, i);
    guint place = find_in_tour(&old, &stop);
    stop.step = find_like_step(stop.step, old_k, k);
    add_stop(instance, place != MOATS_NONE ? new.stops[place] : stop);
    /* The stops that a shorter zigzag had no use for come back with the one after them. */
    for (guint j = STOP_PAYING_AGAIN; place == N_STOPS - 1 && j <= STOP_PAID_TWICE; j++)
      if (old.stops[j].caption == NULL)
        add_stop(instance, new.stops[j]);
  }
  return instance;
}
