#include "formats/expect.h"
#include "formats/json/json-writer.h"
#include "model/lecture.h"
#include "support/assertions.h"

#define FOREIGN(members) "{'directed': true, 'graph': {" members "}, 'nodes': [], 'edges': []}"
#define NATIVE(members) FOREIGN("'moats': 1,\n" members)
#define STOP(members) NATIVE("'tour': [{'step': 0},\n{" members "}]")
#define CHOICE(members)                                                                            \
  NATIVE("'choices': [{'iteration': 9, 'arc': 0, 'bucket': 'killer'},\n{" members "}]")

static const Example bad_tours[] = {
  { NATIVE("'tour': 3"), "f:2: “tour” must be a list, not a number" },
  { NATIVE("'tour': [\n3]"), "f:3: a stop of the tour must be an object, not a number" },
  { STOP("'caption': 'x'"), "f:3: a stop of the tour needs “step”" },
  { STOP("'step': 1,\n'captoin': 'x'"), "f:4: a stop of the tour cannot have “captoin”" },
  { STOP("'step': '1'"), "f:3: “step” must be a number, not a string" },
  { STOP("'step': -1"), "f:3: “step” must be at least 0" },
  { STOP("'step': 1e999"), "f:3: “step” is more than any run can have" },
  { STOP("'step': NaN"), "f:3: “step” must be a finite number" },
  { STOP("'step': 1, 'algorithm': 'x'"), "f:3: “algorithm” must be buckets or standard, not “x”" },
  { STOP("'step': 1, 'caption': []"), "f:3: “caption” must be a number or a string, not a list" },
  { 0 },
};

static const Example bad_choices[] = {
  { NATIVE("'choices': {}"), "f:2: “choices” must be a list, not an object" },
  { CHOICE("'iteration': 1, 'arc': 0"), "f:3: a choice needs “bucket”" },
  { CHOICE("'iteration': 0, 'arc': 0, 'bucket': 'killer'"), "f:3: “iteration” must be at least 1" },
  { CHOICE("'iteration': 1, 'arc': 0.5, 'bucket': 'killer'"), "f:3: “arc” must be a whole number" },
  { CHOICE("'iteration': 1, 'arc': 4294967296, 'bucket': 'killer'"),
    "f:3: “arc” is more than any run can have" },
  { CHOICE("'iteration': 1, 'arc': 0, 'bucket': 'red'"),
    "f:3: “bucket” must be single, antenna, expansion or killer, not “red”" },
  { CHOICE("'iteration': 9, 'arc': 1, 'bucket': 'killer'"),
    "f:3: a second choice for iteration 9 of “buckets”" },
  { 0 },
};

static MoatsInstance *
load_quoted(const char *quoted)
{
  g_autofree char *text = g_strdelimit(g_strdup(quoted), "'", '"');
  return load_text(text, "f");
}

/* The sample stands for the files that people have saved. It must never be edited. */
static void
test_saved_sample(void)
{
  const char *path =
      g_test_get_filename(G_TEST_DIST, "formats", "samples", "version-1-lecture.json", NULL);
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_autoptr(MoatsInstance) instance = load_text(text, "f");
  g_assert_cmpuint(instance->tour->len, ==, 3);
  g_assert_cmpuint(moats_instance_find_bookmark(instance, MOATS_ALGORITHM_STANDARD, 1.6), ==, 0);
  g_assert_cmpuint(moats_instance_find_bookmark(instance, MOATS_ALGORITHM_BUCKETS, 5), ==, 2);
  g_assert_cmpstr(moats_instance_bookmark(instance, 0)->caption, ==,
                  "Köln pays \"$r -> a$\"\nat 5% <i>");
  g_assert_cmpstr(moats_instance_bookmark(instance, 2)->caption, ==, "");
  const MoatsChoice choices[] = {
    { MOATS_ALGORITHM_BUCKETS, 1, 2, MOATS_BUCKET_KILLER },
    { MOATS_ALGORITHM_STANDARD, 1, 1, MOATS_BUCKET_SINGLE },
  };
  g_assert_cmpmem(instance->choices->data, instance->choices->len * sizeof(MoatsChoice), choices,
                  sizeof choices);
  moats_assert_text(moats_write_json(instance), text);
}

static void
test_choices_are_sorted(void)
{
  g_autoptr(MoatsInstance) instance =
      load_quoted(CHOICE("'iteration': 2.0, 'arc': 7, 'bucket': 'antenna'"));
  g_assert_cmpuint(g_array_index(instance->choices, MoatsChoice, 0).iteration, ==, 2);
  g_assert_cmpuint(g_array_index(instance->choices, MoatsChoice, 1).iteration, ==, 9);
}

static void
test_foreign_of_our_shape(void)
{
  g_autoptr(MoatsInstance) instance = load_quoted(FOREIGN("'tour': [{'step': 2}]"));
  g_assert_cmpuint(instance->tour->len, ==, 1);
  g_assert_null(instance->graph_extra);
}

static void
test_foreign_of_another_shape(void)
{
  const char *extra = "\"_tour\": 0, \"__tour\": [{\"step\": 1}, 2], \"_choices\": \"many\"";
  g_autoptr(MoatsInstance) instance =
      load_quoted(FOREIGN("'tour': [{'step': 1}, 2], '_tour': 0, 'choices': 'many'"));
  g_assert_cmpuint(instance->tour->len, ==, 0);
  g_assert_cmpstr(instance->graph_extra, ==, extra);

  moats_instance_set_bookmark(instance, MOATS_ALGORITHM_BUCKETS, 0, "ours");
  g_autofree char *saved = moats_write_json(instance);
  g_autoptr(MoatsInstance) again = load_text(saved, "f");
  g_assert_cmpuint(again->tour->len, ==, 1);
  g_assert_cmpstr(again->graph_extra, ==, extra);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/json-lecture/bad-tours", bad_tours);
  add_examples("/json-lecture/bad-choices", bad_choices);
  g_test_add_func("/json-lecture/saved-sample", test_saved_sample);
  g_test_add_func("/json-lecture/choices-are-sorted", test_choices_are_sorted);
  g_test_add_func("/json-lecture/foreign-of-our-shape", test_foreign_of_our_shape);
  g_test_add_func("/json-lecture/foreign-of-another-shape", test_foreign_of_another_shape);
  return g_test_run();
}
