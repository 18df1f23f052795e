#include "model/lecture.h"
#include "support/assertions.h"

#define BUCKETS MOATS_ALGORITHM_BUCKETS
#define STANDARD MOATS_ALGORITHM_STANDARD

static void
choose(MoatsInstance *instance, MoatsAlgorithm algorithm, guint iteration, guint arc)
{
  moats_instance_choose(instance, (MoatsChoice){ algorithm, iteration, arc, MOATS_BUCKET_SINGLE });
}

/* "b3:7" is arc 7 in iteration 3 of `buckets`. */
static char *
describe_choices(const MoatsInstance *instance)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < instance->choices->len; i++) {
    const MoatsChoice *choice = &g_array_index(instance->choices, MoatsChoice, i);
    g_string_append_printf(text, "%c%u:%u ", *moats_algorithm_name(choice->algorithm),
                           choice->iteration, choice->arc);
  }
  return g_strchomp(g_string_free(text, FALSE));
}

static char *
join_captions(const MoatsInstance *instance)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < instance->tour->len; i++)
    g_string_append(text, moats_instance_bookmark(instance, i)->caption);
  return g_string_free(text, FALSE);
}

static void
test_choices(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  choose(instance, STANDARD, 5, 1);
  choose(instance, BUCKETS, 2, 2);
  choose(instance, BUCKETS, 4, 3);
  choose(instance, BUCKETS, 9, 4);
  moats_assert_text(describe_choices(instance), "b2:2 b4:3 s5:1 b9:4");
  g_assert_cmpuint(moats_instance_count_choices(instance, BUCKETS), ==, 3);
  choose(instance, BUCKETS, 4, 7);
  moats_assert_text(describe_choices(instance), "b2:2 b4:7 s5:1");
  moats_instance_forget_choices(instance, BUCKETS);
  moats_assert_text(describe_choices(instance), "s5:1");
}

static void
test_bookmarks(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_instance_set_bookmark(instance, STANDARD, 13.6, "B");
  moats_instance_set_bookmark(instance, BUCKETS, 13.6, "b");
  moats_instance_set_bookmark(instance, STANDARD, 20, "C");
  moats_instance_set_bookmark(instance, STANDARD, 0, "A");
  moats_instance_set_bookmark(instance, BUCKETS, 13.59, "a");
  moats_assert_text(join_captions(instance), "ABCab");
  g_assert_cmpuint(moats_instance_find_bookmark(instance, BUCKETS, 13.601), ==, 4);
  g_assert_cmpuint(moats_instance_find_bookmark(instance, BUCKETS, 20), ==, MOATS_NONE);
  moats_instance_set_bookmark(instance, STANDARD, 13.6, "X");
  moats_assert_text(join_captions(instance), "AXCab");
}

static void
test_copy(void)
{
  MoatsInstance *original = moats_instance_new();
  choose(original, BUCKETS, 1, 2);
  moats_instance_set_bookmark(original, BUCKETS, 1, "kept");
  g_autoptr(MoatsInstance) copy = moats_instance_copy(original);
  choose(original, BUCKETS, 1, 3);
  moats_instance_set_bookmark(original, BUCKETS, 1, "changed");
  moats_instance_unref(original);
  moats_assert_text(describe_choices(copy), "b1:2");
  moats_assert_text(join_captions(copy), "kept");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/lecture/choices", test_choices);
  g_test_add_func("/lecture/bookmarks", test_bookmarks);
  g_test_add_func("/lecture/copy", test_copy);
  return g_test_run();
}
