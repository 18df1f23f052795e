/* Every number that is drawn, against its exact value. The values are summed here from the growth
 * of each iteration, and not read from the look-ups that the pictures use. */
#include <stdlib.h>
#include <string.h>

#include "bound/solve.h"
#include "engine/dual.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "model/generate.h"
#include "model/number-text.h"
#include "narration/narration.h"
#include "narration/summary.h"
#include "scene/bound/bound-scale.h"
#include "scene/panels/balance.h"
#include "scene/panels/close-up.h"
#include "scene/panels/dual-chart.h"
#include "scene/panels/footer.h"
#include "scene/panels/ratio-chart.h"
#include "scene/panels/run-list.h"
#include "support/assertions.h"
#include "support/drawables.h"
#include "support/written-instance.h"

#define FEWEST_DIGITS 3
#define EVERY_BUCKET ((MoatsBox){ 0, 0, 2000, 2000 })
#define NOTHING_ELSE (&(MoatsBestKnown){ 0 })

/* An instant is `share` of the way through the raise of an iteration. */
typedef struct {
  const MoatsRun *run;
  guint iteration;
  MoatsRational share;
  double position;
} Instant;

/* Sums each iteration's growth times the payers of a bucket, or with MOATS_NONE times all moats. */
static MoatsNumber
sum_payments(const Instant *at, guint bucket)
{
  MoatsNumber sum = { 0 };
  g_auto(MoatsNumber) growth = { 0 };
  for (guint i = 1; i <= at->iteration; i++) {
    moats_run_get_growth(at->run, i, &growth);
    if (i == at->iteration)
      moats_number_scale(&growth, &growth, &at->share);
    moats_number_add_multiple(&sum, &growth,
                              bucket != MOATS_NONE ? moats_state_rate(at->run, i - 1, bucket)
                                                   : moats_run_iteration(at->run, i)->n_moats);
  }
  return sum;
}

/* `shown` must be within half a unit of its last digit, of which at least three count. */
static gboolean
is_rounding_of(const MoatsRational *shown, const MoatsRational *exact)
{
  double value = moats_rational_to_double(shown), truth = moats_rational_to_double(exact);
  if (truth == 0)
    return value == 0;
  double unit = pow(10, floor(log10(fabs(truth))) + 1 - FEWEST_DIGITS);
  while (fabs(value / unit - round(value / unit)) > 1e-6)
    unit /= 10;
  return fabs(value - truth) <= 0.500001 * unit;
}

/* A number is exact, or else marked and rightly rounded. */
static gboolean
shows(const MoatsRun *run, const char *text, const MoatsNumber *exact)
{
  const MoatsRational *epsilon = &run->instance->epsilon;
  g_autoptr(GString) digits = g_string_new(text);
  g_string_replace(digits, "\u202f", "", 0);
  g_string_replace(digits, "\u2060", "", 0);
  g_string_replace(digits, "\u00a0", "", 0);
  g_string_replace(digits, ",", "", 0);
  g_string_replace(digits, "M", "e6", 0);
  gboolean marked = g_string_replace(digits, "≈", "", 0) > 0;
  g_auto(MoatsNumber) shown = moats_test_number(g_strstrip(digits->str), epsilon);
  if (!marked || moats_number_compare(&shown, exact) == 0)
    return moats_number_compare(&shown, exact) == 0;
  if (!moats_number_has_epsilon(&shown))
    return is_rounding_of(&shown.value, &exact->value);
  g_auto(MoatsRational) shown_constant = { 0 };
  g_auto(MoatsRational) exact_constant = { 0 };
  moats_number_get_constant(&shown, epsilon, &shown_constant);
  moats_number_get_constant(exact, epsilon, &exact_constant);
  return is_rounding_of(&shown_constant, &exact_constant) &&
         is_rounding_of(&shown.epsilons, &exact->epsilons);
}

/* The text has these numbers and no others, in order. One may be repeated as its decimal. */
static void
assert_numbers(const MoatsRun *run, const char *text, const MoatsNumber *const *expected)
{
  g_autofree char *plain = moats_text_to_plain(text);
  guint n_seen = 0;
  MoatsTextSpan span;
  while (moats_text_next_span(&text, &span)) {
    g_autofree char *number = g_strndup(span.start, span.length);
    if (span.style != MOATS_TEXT_MATH || strstr(number, "→") != NULL)
      continue;
    n_seen += !g_str_has_prefix(number, "≈\u202f");
    if (expected[n_seen - 1] == NULL || !shows(run, number, expected[n_seen - 1]))
      g_error("“%s” is wrong in “%s”", number, plain);
  }
  if (expected[n_seen] != NULL)
    g_error("a number is missing from “%s”", plain);
}

#define ASSERT_NUMBERS(run, text, ...)                                                             \
  assert_numbers(run, text, (const MoatsNumber *const[]){ __VA_ARGS__, NULL })

/* Returns the one text of the scene that begins with `start`. */
static const char *
find_text(const MoatsScene *scene, const char *start)
{
  const char *found = NULL;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const char *text = moats_scene_shape(scene, i)->text;
    if (text != NULL && g_str_has_prefix(text, start)) {
      g_assert_null(found);
      found = text;
    }
  }
  if (found == NULL)
    g_error("no text begins with “%s”", start);
  return found;
}

static void
check_bucket_list(const Instant *at, MoatsRunList *bucket_list)
{
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_run_list_update(bucket_list, &(MoatsPictureOptions){ .position = at->position });
  moats_run_list_draw(bucket_list, scene, EVERY_BUCKET, 1, 0);
  guint n_levels = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->text == NULL || shape->subject.part != MOATS_PART_BUCKET)
      continue;
    guint bucket = shape->subject.index;
    const char *times = strstr(shape->text, "×");
    if (times != NULL)
      g_assert_cmpuint(strtoul(times + strlen("×"), NULL, 10), ==,
                       moats_state_rate(at->run, at->iteration - 1, bucket));
    if (strstr(shape->text, " of ") == NULL)
      continue;
    g_auto(MoatsNumber) level = sum_payments(at, bucket);
    ASSERT_NUMBERS(at->run, shape->text, &level,
                   &moats_instance_arc(at->run->instance, moats_bucket_arc(bucket))->cost);
    n_levels++;
  }
  g_assert_cmpuint(n_levels, >, 0);
}

static void
check_key(const MoatsScene *chart, const MoatsRun *run, guint n_iterations_done)
{
  ASSERT_NUMBERS(run, find_text(chart, moats_algorithm_info(run->algorithm)->title),
                 n_iterations_done >= run->iterations->len ? &run->lower_bound : NULL);
}

/* Returns the text that is drawn next after a heading. */
static const char *
find_value(const MoatsScene *scene, const char *heading)
{
  g_autofree char *strong = moats_text_new(MOATS_TEXT_STRONG, heading);
  for (guint i = 0; i + 1 < scene->shapes->len; i++)
    if (g_strcmp0(moats_scene_shape(scene, i)->text, strong) == 0)
      return moats_scene_shape(scene, i + 1)->text;
  g_error("“%s” is missing", heading);
}

/* Returns how far the parts reach together, in the bar that is `row` from the top. */
static double
measure_bar(const MoatsScene *scene, int row)
{
  MoatsBox bar = MOATS_BOX_EMPTY;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    MoatsBox box = moats_scene_bounds_of(scene, shape);
    if (shape->kind == MOATS_SHAPE_BOX && shape->subject.part != MOATS_PART_NONE &&
        (int)(box.y0 / 50) == row)
      bar = moats_box_include(moats_box_include(bar, (MoatsPoint){ box.x0, 0 }),
                              (MoatsPoint){ box.x1, 0 });
  }
  return fmax(moats_box_width(bar), 0);
}

static void
check_balance(const Instant *at, const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = at->run;
  g_auto(MoatsNumber) dual = sum_payments(at, MOATS_NONE);
  g_auto(MoatsNumber) bound = { 0 };
  moats_rational_divide(&bound.value, &dual.value, &run->overload);
  moats_rational_divide(&bound.epsilons, &dual.epsilons, &run->overload);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_balance(scene, (MoatsBox){ 0, 0, 400, 150 }, 1, drawable, NULL,
                     &(MoatsPictureOptions){ .position = at->position });
  const char *const headings[] = { "Dual", "Lower bound", "Final tree" };
  const MoatsNumber *values[] = { &dual, &bound, &run->cost };
  double longest = fmax(moats_number_to_double(&run->cost), moats_number_to_double(&run->dual));
  for (int row = 0; row < 3; row++) {
    ASSERT_NUMBERS(run, find_value(scene, headings[row]), values[row]);
    if (longest > 0)
      g_assert_cmpfloat_with_epsilon(measure_bar(scene, row),
                                     400 * moats_number_to_double(values[row]) / longest, 1.6);
  }
}

/* Returns what stands in a text after its last = or from its last ≈. */
static char *
after_last_sign(const char *plain)
{
  const char *equal = strrchr(plain, '='), *about = g_strrstr(plain, "≈");
  g_assert_true(equal != NULL || about != NULL);
  return g_strdup(equal == NULL || (about != NULL && about > equal) ? about : equal + 1);
}

static void
assert_ends_with_number(const MoatsRun *run, const char *plain, const MoatsNumber *exact)
{
  g_autofree char *number = after_last_sign(plain);
  if (!shows(run, number, exact))
    g_error("“%s” is wrong", plain);
}

static void
check_close_up(const Instant *at, MoatsCloseUp *close_up)
{
  guint arc = moats_run_iteration(at->run, at->iteration)->arc;
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_close_up_draw(close_up, scene, (MoatsBox){ 0, 0, 400, 300 }, 1,
                      &(MoatsPictureOptions){ .position = at->position });
  g_autofree char *constraint =
      moats_text_to_plain(moats_scene_shape(scene, scene->shapes->len - 1)->text);
  g_auto(GStrv) sides = g_strsplit(constraint, "≤", 2);
  g_auto(MoatsNumber) load = sum_payments(at, moats_bucket_of(arc, 0));
  g_auto(MoatsNumber) killer = sum_payments(at, moats_bucket_of(arc, MOATS_KILLER_SLOT));
  g_auto(MoatsNumber) most = { 0 };
  moats_number_add(&load, &load, &killer);
  moats_number_add_multiple(&most, &moats_instance_arc(at->run->instance, arc)->cost,
                            moats_run_count_slots(at->run, arc));
  assert_ends_with_number(at->run, sides[0], &load);
  assert_ends_with_number(at->run, sides[1], &most);
}

static void
check_values(const Instant *at, MoatsPicture *picture)
{
  g_autoptr(MoatsScene) scene = scene_at(picture, at->position);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->text == NULL || shape->subject.part != MOATS_PART_VALUE)
      continue;
    const MoatsDualSet *set = moats_run_set(at->run, shape->subject.index);
    g_auto(MoatsNumber) y = { 0 };
    g_auto(MoatsNumber) growth = { 0 };
    for (guint j = set->from + 1; j <= MIN(set->until, at->iteration); j++) {
      moats_run_get_growth(at->run, j, &growth);
      if (j == at->iteration)
        moats_number_scale(&growth, &growth, &at->share);
      moats_number_add(&y, &y, &growth);
    }
    g_autofree char *plain = moats_text_to_plain(shape->text);
    g_auto(GStrv) parts = g_strsplit(plain, "↗", 2);
    g_assert_cmpint(parts[1] != NULL, ==, set->until >= at->iteration);
    assert_ends_with_number(at->run, parts[0], &y);
  }
}

/* The chart writes out the dual that is divided, and the cost of the cheaper tree. */
static void
check_chart(const Instant *at, const MoatsRun *other)
{
  const MoatsRun *run = at->run;
  MoatsMoment moment = moats_moment_at(run, at->position);
  g_autoptr(MoatsScene) chart = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_dual_chart(chart, (MoatsBox){ 0, 0, 320, 200 }, 1, &moment, other);
  int order = moats_number_compare(&other->cost, &run->cost);
  ASSERT_NUMBERS(run, find_text(chart, order == 0 ? "tree" : "cheaper tree"),
                 order < 0 ? &other->cost : &run->cost);
  guint n_iterations_done = moment.raise == 1 ? at->iteration : at->iteration - 1;
  check_key(chart, run, n_iterations_done);
  check_key(chart, other, n_iterations_done);
  if (moats_run_overload_is(run, 1))
    return;
  g_auto(MoatsNumber) dual = sum_payments(at, MOATS_NONE);
  ASSERT_NUMBERS(run, find_text(chart, "Dual"), &dual);
  g_assert_true(
      shows(run, find_text(chart, "÷") + strlen("÷"), &(MoatsNumber){ .value = run->overload }));
}

static void
check_costs(const MoatsRun *run, MoatsPicture *picture, double position)
{
  g_autoptr(MoatsScene) scene = scene_at(picture, position);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->text != NULL && shape->subject.part == MOATS_PART_COST)
      ASSERT_NUMBERS(run, shape->text,
                     &moats_instance_arc(run->instance, shape->subject.index)->cost);
  }
}

/* Returns cost / lower bound, rounded up to hundredths. */
static MoatsNumber
find_ratio(const MoatsRun *run)
{
  g_auto(MoatsRational) ratio = { 0 };
  moats_run_get_ratio(run, &ratio);
  for (long hundredths = 100;; hundredths++) {
    MoatsNumber bound = { .value = moats_rational_small(hundredths, 100) };
    if (moats_rational_compare(&bound.value, &ratio) >= 0)
      return bound;
  }
}

static void
check_result(const MoatsRun *run)
{
  MoatsNumber ratio = find_ratio(run), overload = { .value = run->overload };
  MoatsMoment end = moats_moment_at(run, INFINITY);
  g_autoptr(MoatsScene) footer = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_footer(footer, (MoatsBox){ 0, 0, 900, 40 }, 1, &end, NOTHING_ELSE);
  ASSERT_NUMBERS(run, find_text(footer, "Cost"), &run->cost, &run->lower_bound, &ratio);

  g_autofree char *narration = moats_narrate(run, end.step, NOTHING_ELSE);
  const MoatsNumber *factor =
      moats_number_compare(&run->cost, &run->lower_bound) == 0 ? NULL : &ratio;
  if (moats_run_overload_is(run, 1))
    ASSERT_NUMBERS(run, narration, &run->cost, &run->dual, factor);
  else if (moats_run_overload_is(run, 2))
    ASSERT_NUMBERS(run, narration, &run->cost, &run->dual, &run->lower_bound, factor);
  else
    ASSERT_NUMBERS(run, narration, &run->cost, &run->dual, &overload, &run->lower_bound, factor);
}

static void
check_scale(const MoatsRun *run)
{
  g_autoptr(MoatsBound) bound = moats_bound_search(run, 100, NULL, NULL, NULL, NULL);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_bound_scale(scene, (MoatsBox){ 0, 0, 600, 200 }, 1, run, bound);
  const char *const names[] = { "Lower bound", "Optimum", "Cost" };
  const MoatsNumber *values[] = { &run->lower_bound, &bound->cost, &run->cost };
  guint n_seen = 0;
  for (guint i = 0; i < scene->shapes->len && n_seen < G_N_ELEMENTS(names); i++)
    if (g_strcmp0(moats_scene_shape(scene, i)->text, names[n_seen]) == 0)
      ASSERT_NUMBERS(run, moats_scene_shape(scene, i + 1)->text, values[n_seen++]);
  g_assert_cmpuint(n_seen, ==, G_N_ELEMENTS(names));
}

static void
check_drawable(const MoatsDrawableRun *drawable)
{
  static const long thousandths[] = { 137, 600, 999, 1000 };
  const MoatsRun *run = drawable->run;
  if (!run->solved)
    return;
  g_autoptr(MoatsRun) other =
      moats_run_new(run->instance, moats_other_algorithm(run->algorithm), NULL, NULL);
  g_autoptr(MoatsRunList) bucket_list = moats_run_list_new(drawable, MOATS_LIST_ARCS);
  g_autoptr(MoatsCloseUp) close_up = moats_close_up_new(drawable);
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 900, 600);
  for (guint i = 1; i <= run->iterations->len; i++) {
    gboolean grows = moats_run_grows(run, i);
    for (guint j = grows ? 0 : G_N_ELEMENTS(thousandths) - 1; j < G_N_ELEMENTS(thousandths); j++) {
      Instant at = { run, i, moats_rational_small(thousandths[j], 1000),
                     moats_position_of_step(run, i - 1 + (double)thousandths[j] / 1000) };
      check_bucket_list(&at, bucket_list);
      check_balance(&at, drawable);
      check_close_up(&at, close_up);
      check_chart(&at, other);
      if (thousandths[j] == 137)
        check_values(&at, picture);
    }
    g_auto(MoatsNumber) growth = { 0 };
    moats_run_get_growth(run, i, &growth);
    g_autofree char *narration = moats_narrate(run, i, NOTHING_ELSE);
    ASSERT_NUMBERS(run, narration, grows ? &growth : NULL);
    if (grows)
      check_costs(run, picture, i - 0.5);
  }
  check_result(run);
  check_scale(run);
}

static void
test_levels_at_a_bookmark(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_test_instance("a b", "r a 1, r b 7, a b 8"));
  const MoatsRun *run = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run;
  g_autoptr(MoatsRunList) bucket_list =
      moats_run_list_new(runs->drawables[MOATS_ALGORITHM_BUCKETS], MOATS_LIST_ARCS);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_run_list_update(bucket_list,
                        &(MoatsPictureOptions){ .position = moats_position_of_step(run, 0.6) });
  moats_run_list_draw(bucket_list, scene, EVERY_BUCKET, 1, 0);
  g_autofree char *texts = list_texts(scene);
  g_assert_nonnull(strstr(texts, "\n0.6 of 1\n"));
  g_assert_nonnull(strstr(texts, "\n0.6 of 7\n"));
  g_assert_nonnull(strstr(texts, "\n0.6 of 8\n"));
}

static void
test_ratio_chart(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autofree MoatsRatioCurves *curves = moats_ratio_curves_new(&epsilon);
  for (guint k = MOATS_BAD_EXAMPLE_MIN_K; k <= MOATS_BAD_EXAMPLE_MAX_SHOWN_K; k++) {
    g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, &epsilon);
    g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
    moats_draw_ratio_chart(scene, (MoatsBox){ 0, 0, 300, 200 }, 1, curves, k);
    for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
      g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, NULL);
      MoatsNumber ratio = find_ratio(run);
      g_assert_true(shows(
          run, strrchr(find_text(scene, moats_algorithm_info(algorithm)->title), ' '), &ratio));
    }
  }
}

/* Returns the y of the lowest dot in the algorithm's colour; y points down. */
static double
find_lowest_dot(const MoatsScene *scene, MoatsAlgorithm algorithm)
{
  guint32 colour = moats_colour_to_hex(moats_algorithm_colour(scene->theme, algorithm));
  double y = -INFINITY;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_DISC && moats_colour_to_hex(shape->pen.colour) == colour)
      y = fmax(y, moats_scene_points(scene, shape)->y);
  }
  g_assert_true(isfinite(y));
  return y;
}

/* At k = 3 two buckets raise the larger dual, and yet have the smaller lower bound. */
static void
test_like_with_like(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_bad_example(3, &epsilon));
  MoatsMoment end = moats_moment_at(runs->drawables[MOATS_ALGORITHM_BUCKETS]->run, INFINITY);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_dual_chart(scene, (MoatsBox){ 0, 0, 320, 200 }, 1, &end,
                        runs->drawables[MOATS_ALGORITHM_STANDARD]->run);
  g_assert_cmpfloat(find_lowest_dot(scene, MOATS_ALGORITHM_BUCKETS), >,
                    find_lowest_dot(scene, MOATS_ALGORITHM_STANDARD));
  g_assert_cmpstr(find_text(scene, "÷"), ==, "÷2");
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    check_key(scene, runs->drawables[algorithm]->run, G_MAXUINT);
}

static void
test_beyond_floating_point(void)
{
  g_auto(MoatsNumber) huge = moats_test_number("1e300/3e-300", NULL);
  g_auto(MoatsNumber) tiny = moats_test_number("2e-300/3e300", NULL);
  moats_assert_text(moats_rational_to_display(&huge.value), "≈3.3333e+599");
  moats_assert_text(moats_number_to_brief(&tiny, NULL), "≈6.67e-601");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/numbers", check_drawable);
  g_test_add_func("/numbers/levels-at-a-bookmark", test_levels_at_a_bookmark);
  g_test_add_func("/numbers/ratio-chart", test_ratio_chart);
  g_test_add_func("/numbers/like-with-like", test_like_with_like);
  g_test_add_func("/numbers/beyond-floating-point", test_beyond_floating_point);
  return g_test_run();
}
