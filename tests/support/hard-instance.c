#include "support/hard-instance.h"

#include "support/written-instance.h"

#define N_SETS 6
#define N_ELEMENTS 6

static void
add_arc(MoatsInstance *instance, guint tail, guint head, guint whole, GRand *random, guint32 seed)
{
  static const char *const littles[] = { "0", "1e-2", "1e-8", "1e-12", "1e-25" };
  g_autofree char *text = g_strdup_printf("%u", whole);
  g_auto(MoatsNumber) cost = moats_test_number(text, NULL);
  g_auto(MoatsNumber) little = moats_test_number(littles[seed % G_N_ELEMENTS(littles)], NULL);
  moats_number_add_multiple(&cost, &little, g_rand_int_range(random, 0, 4));
  moats_instance_add_arc(instance, tail, head, &cost);
}

MoatsInstance *
new_set_cover(guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  MoatsInstance *instance = moats_test_bare_instance(1 + N_SETS + N_ELEMENTS);
  for (guint set = 1; set <= N_SETS; set++)
    add_arc(instance, 0, set, 2, random, seed);
  for (guint element = N_SETS + 1; element <= N_SETS + N_ELEMENTS; element++) {
    moats_instance_vertex(instance, element)->terminal = TRUE;
    guint first = (guint)g_rand_int_range(random, 0, N_SETS);
    guint second = (first + (guint)g_rand_int_range(random, 1, N_SETS)) % N_SETS;
    add_arc(instance, 1 + first, element, 0, random, seed);
    add_arc(instance, 1 + second, element, 0, random, seed);
    if (g_rand_int_range(random, 0, 3) == 0)
      add_arc(instance, element, 1 + first, 1, random, seed);
  }
  return instance;
}

MoatsInstance *
new_hypercube(guint dimensions)
{
  guint n_corners = 1U << dimensions;
  MoatsInstance *instance = moats_test_bare_instance(n_corners);
  for (guint corner = 0; corner < n_corners; corner++) {
    gboolean even = TRUE;
    for (guint axis = 0; axis < dimensions; axis++) {
      moats_test_join(instance, corner, corner ^ (1U << axis));
      even ^= (gboolean)(corner >> axis & 1);
    }
    MoatsVertex *vertex = moats_instance_vertex(instance, corner);
    vertex->terminal = even && corner != instance->root;
    vertex->position = (MoatsPoint){ corner & 15, corner >> 4 };
  }
  instance->has_positions = TRUE;
  return instance;
}
