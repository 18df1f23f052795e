/* The sample files that the random user opens. */
#include "app/files.h"
#include "app/random/user.h"
#include "examples/catalogue.h"
#include "formats/save.h"
#include "model/generate.h"
#include "support/random-instance.h"

#define SLOW_VERTICES 3000
#define N_AWKWARD 6
#define AWKWARD_VERTICES 10

static const struct {
  const char *name, *contents;
} texts[] = {
  { "path.stp", PATH_STP },
  { "path.json", PATH_JSON("4") },
  { "broken.json", "{\"nodes\": [" },
  { "nothing.stp", "" },
  { "no-vertices.json", "{\"directed\": true, \"nodes\": [], \"edges\": []}" },
  { "no-kinds.dot", "digraph { a -> b -> c -> a; \"<b>&\" -> a }" },
  { "unclear.dot", "digraph { a -> b [miles=2, hours=3]; b -> c [miles=1, hours=5] }" },
  { "infeasible.stp", "SECTION Graph\nNodes 3\nA 1 2 4\nA 3 2 5\nEND\n"
                      "SECTION Terminals\nRoot 1\nT 2\nT 3\nEND\nEOF\n" },
};

/* Takes the instance. */
static void
add_instance(GPtrArray *samples, MoatsInstance *instance)
{
  g_autoptr(GError) error = NULL;
  char *path = g_strdup_printf("%s/sample-%u.json", g_get_home_dir(), samples->len);
  moats_save_file(instance, path, &error);
  g_assert_no_error(error);
  g_ptr_array_add(samples, path);
  moats_instance_unref(instance);
}

GPtrArray *
write_samples(void)
{
  GPtrArray *samples = g_ptr_array_new_with_free_func(g_free);
  MoatsInstance *slow = moats_generate_planar(SLOW_VERTICES, 1);
  slow->has_positions = FALSE;
  add_instance(samples, slow);
  add_instance(samples, moats_generate_grid(16, 1));
  for (guint i = 0; moats_catalogue_get(i) != NULL; i++)
    add_instance(samples, moats_example_load(moats_catalogue_get(i)->id));
  for (guint i = 0; i < N_AWKWARD; i++)
    add_instance(samples, moats_test_random_instance(i, AWKWARD_VERTICES));
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
    g_ptr_array_add(samples, write_file(texts[i].name, texts[i].contents));
  g_ptr_array_add(samples, g_build_filename(g_get_home_dir(), "missing.json", NULL));
  return samples;
}

/* Returns a copy of a sample, since it may be saved over or rewritten. */
GFile *
pick_sample(User *self)
{
  guint index = roll(self, self->samples->len);
  self->chose_slow = index == 0;
  g_autoptr(GFile) sample = g_file_new_for_path(g_ptr_array_index(self->samples, index));
  if (!g_file_query_exists(sample, NULL))
    return g_steal_pointer(&sample);
  g_autofree char *name = g_file_get_basename(sample);
  g_autofree char *path = g_strdup_printf("%s/copy-of-%s", g_get_home_dir(), name);
  GFile *copy = g_file_new_for_path(path);
  g_assert_true(g_file_copy(sample, copy, G_FILE_COPY_OVERWRITE, NULL, NULL, NULL, NULL));
  return copy;
}

/* Rewrites the open file as another program would. */
void
rewrite_open_file(User *self)
{
  GFile *file = moats_document_get_file(window_session(self->window)->document);
  if (file == NULL)
    return;
  g_autofree char *name = g_file_get_basename(file);
  guint index = roll(self, G_N_ELEMENTS(texts));
  record(self, "rewrite %s as %s", name, texts[index].name);
  g_free(write_file(name, texts[index].contents));
}
