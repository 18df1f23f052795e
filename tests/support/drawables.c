#include "support/drawables.h"

#include "formats/load.h"
#include "model/generate.h"
#include "support/random-instance.h"

#define N_SCATTERED 4U

typedef struct {
  MoatsInstance *instance;
  DrawableCheck check;
} Case;

MoatsRuns *
solve_for_drawing(MoatsInstance *instance)
{
  MoatsRuns *runs = moats_runs_new(instance, NULL, NULL);
  moats_instance_unref(instance);
  return runs;
}

static void
run_case(gconstpointer data)
{
  const Case *self = data;
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_instance_ref(self->instance));
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    self->check(runs->drawables[algorithm]);
}

static void
free_case(gpointer data)
{
  moats_instance_unref(((Case *)data)->instance);
  g_free(data);
}

static void
add_case(const char *path, const char *name, MoatsInstance *instance, DrawableCheck check)
{
  g_autofree char *full_path = g_strjoin("/", path, name, NULL);
  g_test_add_data_func_full(full_path, g_memdup2(&(Case){ instance, check }, sizeof(Case)),
                            run_case, free_case);
}

static void
add_folder(const char *path, const char *folder, DrawableCheck check)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GDir) dir = g_dir_open(folder, 0, &error);
  g_assert_no_error(error);
  for (const char *name; (name = g_dir_read_name(dir)) != NULL;) {
    if (!g_str_has_suffix(name, ".json"))
      continue;
    g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
    MoatsInstance *instance = moats_load_file(file, name, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    add_case(path, name, instance, check);
  }
}

/* Vertices lie on distinct points of a small grid, so arcs graze them and run through them. */
static MoatsInstance *
new_scattered_instance(guint32 seed)
{
  MoatsInstance *instance = moats_test_random_instance(seed, 16);
  g_autoptr(GArray) cells = moats_test_shuffled(seed, 35);
  for (guint v = 0; v < instance->vertices->len; v++) {
    guint column = moats_list_get(cells, v) % 7, row = moats_list_get(cells, v) / 7;
    moats_instance_vertex(instance, v)->position = (MoatsPoint){ pow(column, 1.6), row * 3.0 };
  }
  instance->has_positions = TRUE;
  return instance;
}

void
add_drawable_tests(const char *path, DrawableCheck check)
{
  g_autofree char *cases = g_test_build_filename(G_TEST_DIST, "cases", NULL);
  g_autofree char *examples = g_test_build_filename(G_TEST_DIST, "..", "data", "examples", NULL);
  g_autofree char *examples_path = g_strconcat(path, "/examples", NULL);
  add_folder(path, cases, check);
  add_folder(examples_path, examples, check);
  add_case(path, "planar", moats_generate_planar(24, 1), check);
  for (guint32 seed = 0; seed < N_SCATTERED; seed++) {
    g_autofree char *name = g_strdup_printf("scattered-%u", seed);
    add_case(path, name, new_scattered_instance(seed), check);
  }
}

MoatsPicture *
picture_of(const MoatsDrawableRun *drawable, MoatsCamera camera, double width, double height)
{
  MoatsBox frame = { 0, 0, width, height };
  MoatsViewport viewport =
      moats_viewport_new(drawable->geometry, camera, frame, moats_unit_for_frame(frame));
  return moats_picture_new(drawable, &viewport);
}

MoatsScene *
scene_at(MoatsPicture *picture, double position)
{
  MoatsScene *scene = moats_scene_new(moats_theme_get(FALSE));
  moats_picture_draw(picture, scene, &(MoatsPictureOptions){ .position = position });
  return scene;
}

char *
list_texts(const MoatsScene *scene)
{
  GString *lines = g_string_new("\n");
  for (guint i = 0; i < scene->shapes->len; i++) {
    const char *text = moats_scene_shape(scene, i)->text;
    g_autofree char *plain = text != NULL ? moats_text_to_plain(text) : NULL;
    if (plain != NULL)
      g_string_append_printf(lines, "%s\n", plain);
  }
  return g_string_free(lines, FALSE);
}

void
assert_same_scene(const MoatsScene *a, const MoatsScene *b)
{
  g_assert_cmpmem(a->points->data, a->points->len * sizeof(MoatsPoint), b->points->data,
                  b->points->len * sizeof(MoatsPoint));
  g_assert_cmpuint(a->shapes->len, ==, b->shapes->len);
  for (guint i = 0; i < a->shapes->len; i++) {
    const MoatsShape *first = moats_scene_shape(a, i), *second = moats_scene_shape(b, i);
    g_assert_true(first->kind == second->kind &&
                  moats_subject_equal(first->subject, second->subject));
    g_assert_true(first->pen.width == second->pen.width && first->radius == second->radius);
    g_assert_cmpmem(&first->pen.colour, sizeof(MoatsColour), &second->pen.colour,
                    sizeof(MoatsColour));
    g_assert_cmpstr(first->text, ==, second->text);
  }
}
