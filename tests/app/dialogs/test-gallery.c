#include "app/dialogs/gallery.h"
#include "app/harness.h"
#include "app/widgets/scene-area.h"
#include "examples/catalogue.h"

typedef struct {
  MoatsWindow *window;
  MoatsGallery *gallery; /* NULL once it has been freed */
  MoatsInstance *chosen;
} Fixture;

static void
chosen_cb(Fixture *self, const MoatsInstance *instance)
{
  g_assert_null(self->chosen);
  self->chosen = moats_instance_ref(instance);
}

static void
set_up(Fixture *self, gconstpointer data)
{
  self->window = open_window(NULL);
  self->gallery = moats_gallery_new(GTK_WINDOW(self->window));
  g_object_add_weak_pointer(G_OBJECT(self->gallery), (gpointer *)&self->gallery);
  g_signal_connect_swapped(self->gallery, "chosen", G_CALLBACK(chosen_cb), self);
  gtk_window_present(GTK_WINDOW(self->gallery));
  focus(self->gallery);
}

static void
tear_down(Fixture *self, gconstpointer data)
{
  wait_until(self->gallery == NULL);
  close_window(self->window);
  g_clear_pointer(&self->chosen, moats_instance_unref);
}

static void
assert_chosen(Fixture *self, const char *name)
{
  wait_until(self->chosen != NULL);
  g_assert_cmpstr(self->chosen->name, ==, name);
  g_assert_cmpuint(self->chosen->tour->len, >=, 3);
}

static gboolean
shows_run(MoatsSceneArea *thumbnail, gboolean dark)
{
  const MoatsScene *scene = moats_scene_area_get_scene(thumbnail);
  return scene != NULL && scene->shapes->len > 0 && scene->theme == moats_theme_get(dark);
}

static void
wait_for_cards(Fixture *self, gboolean dark)
{
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                     dark ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_DEFAULT);
  g_assert_cmpint(gtk_widget_has_css_class(GTK_WIDGET(self->gallery), "dark"), ==, dark);
  GtkFlowBox *cards = find_widget(self->gallery, "cards");
  const MoatsExample *example;
  for (guint i = 0; (example = moats_catalogue_get(i)) != NULL; i++) {
    GtkFlowBoxChild *card = gtk_flow_box_get_child_at_index(cards, (int)i);
    g_assert_nonnull(find_text(card, example->title));
    g_assert_nonnull(find_text(card, example->subtitle));
    wait_until(shows_run(find_widget(card, "thumbnail"), dark));
  }
  wait_until(shows_run(find_widget(cards, "random_thumbnail"), dark));
}

static void
test_cards(Fixture *self, gconstpointer data)
{
  wait_for_cards(self, TRUE);
  wait_for_cards(self, FALSE);
  g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(self->gallery)), <=, 1024);
  g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(self->gallery)), <=, 700);
  click(find_text(self->gallery, "Moats That Merge"));
  assert_chosen(self, "Moats that merge");
}

static void
test_keys(Fixture *self, gconstpointer data)
{
  xdotool("key Right Right Down Return");
  assert_chosen(self, "One terminal: a shortest path");
}

static void
test_random(Fixture *self, gconstpointer data)
{
  xdotool("key alt+v");
  xdotool("key ctrl+a type 100001");
  xdotool("key Return");
  g_assert_nonnull(find_text(self->gallery, "Vertices: a whole number, 5 to 100000"));
  xdotool("key ctrl+a 7 5 Tab x Return");
  g_assert_nonnull(find_text(self->gallery, "Seed: a whole number"));
  g_assert_null(self->chosen);
  xdotool("key ctrl+a 9 Return");
  assert_chosen(self, "Random planar, 75 vertices, seed 9");
  g_assert_cmpuint(self->chosen->vertices->len, ==, 75);
}

static void
test_escape(Fixture *self, gconstpointer data)
{
  xdotool("key Escape");
  wait_until(self->gallery == NULL);
  g_assert_null(self->chosen);
}

/* Nothing runs between the two calls, so the instance cannot arrive before the gallery closes. */
static void
test_closing_cancels(Fixture *self, gconstpointer data)
{
  g_signal_emit_by_name(find_widget(self->gallery, "seed_entry"), "activate");
  gtk_window_close(GTK_WINDOW(self->gallery));
  focus(self->window);
  g_assert_null(self->chosen);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add("/gallery/cards", Fixture, NULL, set_up, test_cards, tear_down);
  g_test_add("/gallery/keys", Fixture, NULL, set_up, test_keys, tear_down);
  g_test_add("/gallery/random", Fixture, NULL, set_up, test_random, tear_down);
  g_test_add("/gallery/closing-cancels", Fixture, NULL, set_up, test_closing_cancels, tear_down);
  g_test_add("/gallery/escape", Fixture, NULL, set_up, test_escape, tear_down);
  return g_test_run();
}
