#include "planar-instance.h"

#include "base/list.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define LARGEST_BLOCK 9U

typedef struct {
  GRand *random;
  GArray *ends; /* two to an edge */
} Sketch;

static guint
pick(Sketch *self, guint count)
{
  return (guint)g_rand_int_range(self->random, 0, (gint32)count);
}

static void
add_edge(Sketch *self, guint a, guint b)
{
  moats_list_add(self->ends, a);
  moats_list_add(self->ends, b);
}

/* Each of these joins `count` vertices, numbered from `first`. */

/* The tree is bushy if a parent is any earlier vertex, and long if it is among the last few. */
static void
add_tree(Sketch *self, guint first, guint count)
{
  guint reach = g_rand_boolean(self->random) ? count : 2 + pick(self, 8);
  for (guint v = 1; v < count; v++)
    add_edge(self, first + v - 1 - pick(self, MIN(v, reach)), first + v);
}

static void
add_cycle(Sketch *self, guint first, guint count)
{
  for (guint v = 1; v < count; v++)
    add_edge(self, first + v - 1, first + v);
  if (count > 2)
    add_edge(self, first + count - 1, first);
}

/* Each vertex splits one of the three faces that the one before it made. */
static void
add_nested(Sketch *self, guint first, guint count)
{
  add_cycle(self, first, MIN(count, 3));
  guint corners[] = { first, first + 1, first + 2 };
  for (guint v = first + 3; v < first + count; v++) {
    for (guint i = 0; i < 3; i++)
      add_edge(self, corners[i], v);
    corners[pick(self, 3)] = v;
  }
}

/* Each vertex covers a stretch of the upper border, and the last covers all of it. Every maximal
 * planar graph can be built in this way. */
static void
add_maximal(Sketch *self, guint first, guint count)
{
  add_cycle(self, first, MIN(count, 2));
  g_autoptr(GArray) border = moats_list_new();
  moats_list_add(border, first);
  moats_list_add(border, first + 1);
  for (guint v = first + 2; v < first + count; v++) {
    guint most_hidden = border->len - 2;
    guint n_hidden = pick(self, MIN(most_hidden, (guint)(3 + border->len / sqrt(count)) / 2) + 1);
    if (v == first + count - 1)
      n_hidden = most_hidden;
    guint left = pick(self, most_hidden - n_hidden + 1);
    for (guint i = 0; i < n_hidden + 2; i++)
      add_edge(self, moats_list_get(border, left + i), v);
    g_array_remove_range(border, left + 1, n_hidden);
    g_array_insert_val(border, left + 1, v);
  }
}

static void
add_thinned(Sketch *self, guint first, guint count)
{
  Sketch whole = { self->random, moats_list_new() };
  add_maximal(&whole, first, count);
  double share = g_rand_double_range(self->random, 0.3, 0.9);
  for (guint end = 0; end < whole.ends->len; end += 2)
    if (g_rand_double(self->random) < share)
      add_edge(self, moats_list_get(whole.ends, end), moats_list_get(whole.ends, end + 1));
  g_array_unref(whole.ends);
}

/* Each block is made on the last vertex so far, and then moved to hang on any. */
static void
add_blocks(Sketch *self, guint first, guint count)
{
  for (guint last = 0; last + 1 < count;) {
    guint n_new = 1 + pick(self, MIN(count - 1 - last, LARGEST_BLOCK - 1));
    guint start = self->ends->len, cut_vertex = first + pick(self, last + 1);
    (g_rand_boolean(self->random) ? add_cycle : add_maximal)(self, first + last, n_new + 1);
    for (guint end = start; end < self->ends->len; end++)
      if (moats_list_get(self->ends, end) == first + last)
        g_array_index(self->ends, guint, end) = cut_vertex;
    last += n_new;
  }
}

/* Each vertex either lies on an edge or makes a detour beside it. */
static void
add_series_parallel(Sketch *self, guint first, guint count)
{
  guint start = self->ends->len;
  add_cycle(self, first, MIN(count, 2));
  for (guint v = first + 2; v < first + count; v++) {
    guint end = start + pick(self, self->ends->len - start);
    add_edge(self, moats_list_get(self->ends, end), v);
    if (g_rand_boolean(self->random))
      add_edge(self, moats_list_get(self->ends, end ^ 1U), v);
    else
      g_array_index(self->ends, guint, end) = v;
  }
}

static void (*const ADD_KIND[])(Sketch *self, guint first, guint count) = {
  [MOATS_TEST_TREE] = add_tree,     [MOATS_TEST_MAXIMAL] = add_maximal,
  [MOATS_TEST_NESTED] = add_nested, [MOATS_TEST_THINNED] = add_thinned,
  [MOATS_TEST_BLOCKS] = add_blocks, [MOATS_TEST_SERIES_PARALLEL] = add_series_parallel,
};

static void
add_components(Sketch *self, guint count)
{
  for (guint first = 0; first < count;) {
    guint size = 1 + pick(self, MIN(count - first, (count + 1) / 2));
    ADD_KIND[pick(self, G_N_ELEMENTS(ADD_KIND))](self, first, size);
    first += size;
  }
}

static void
add_loops_and_parallels(Sketch *self, guint n_vertices)
{
  guint n_ends = self->ends->len, loop = pick(self, n_vertices);
  add_edge(self, loop, loop);
  for (guint end = 0; end < n_ends; end++)
    if (pick(self, 8) == 0)
      add_edge(self, moats_list_get(self->ends, end),
               moats_list_get(self->ends, pick(self, 3) == 0 ? end : end ^ 1U));
}

MoatsInstance *
moats_test_planar_instance(MoatsTestPlanarKind kind, guint n_vertices, guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GArray) ends = moats_list_new();
  Sketch sketch = { random, ends };
  if (kind == MOATS_TEST_COMPONENTS)
    add_components(&sketch, n_vertices);
  else
    ADD_KIND[kind](&sketch, 0, n_vertices);
  if (seed % 2 == 1)
    add_loops_and_parallels(&sketch, n_vertices);

  MoatsInstance *instance = moats_test_bare_instance(n_vertices);
  g_autoptr(GArray) numbers = moats_test_shuffled(seed, n_vertices);
  for (guint edge = 0; edge < ends->len / 2; edge++) {
    guint tail = 2 * edge + pick(&sketch, 2);
    moats_test_join(instance, moats_list_get(numbers, moats_list_get(ends, tail)),
                    moats_list_get(numbers, moats_list_get(ends, tail ^ 1U)));
  }
  return instance;
}
