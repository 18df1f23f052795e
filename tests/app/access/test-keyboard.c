/* Tests of the keyboard, large text, high contrast and a desktop without animations. */
#include "app/harness.h"
#include "app/window/view-table.h"
#include "paint/contrast-theme.h"

#define SMALL_WIDTH 1024
#define SMALL_HEIGHT 700
#define MOST_TAB_STOPS 60
#define LEAST_WHOLE_VIEW_BUTTONS 4

static void
show_view(MoatsWindow *window, const char *name)
{
  g_action_group_change_action_state(G_ACTION_GROUP(window), "view", g_variant_new_string(name));
  settle(window);
}

static GPtrArray *
list_mapped(gpointer root)
{
  GPtrArray *widgets = g_ptr_array_new();
  g_ptr_array_add(widgets, root);
  for (guint i = 0; i < widgets->len; i++)
    for (GtkWidget *child = gtk_widget_get_first_child(widgets->pdata[i]); child != NULL;
         child = gtk_widget_get_next_sibling(child))
      if (gtk_widget_get_mapped(child))
        g_ptr_array_add(widgets, child);
  return widgets;
}

static void
test_arcs_by_keyboard(void)
{
  MoatsWindow *window = open_window(NULL);
  const MoatsRun *run = moats_player_get_run(window_session(window)->player);
  guint arc = moats_run_iteration(run, 13)->arc;
  moats_player_seek(window_session(window)->player, 13);
  press(window, "e e shift+e Return");
  g_assert_true(
      moats_subject_equal(moats_inspected_item_get_subject(window_session(window)->inspected),
                          (MoatsSubject){ MOATS_PART_ARC, arc }));

  press(window, "Escape t Right");
  g_assert_nonnull(find_text(window, "Seven buckets are full"));
  guint by_default = moats_run_iteration(run, 14)->arc;
  press(window, "e e Return");
  g_assert_cmpfloat(position_of(window), ==, 14);
  g_assert_cmpuint(
      moats_run_iteration(moats_player_get_run(window_session(window)->player), 14)->arc, >,
      by_default);
  close_window(window);
}

static void
test_timeline_by_keyboard(void)
{
  MoatsWindow *window = open_window(NULL);
  GtkWidget *timeline = find_widget(find_widget(window, "transport"), "timeline");
  gtk_widget_grab_focus(find_widget(find_widget(window, "transport"), "follow_button"));
  press(window, "shift+Tab ctrl+Right ctrl+Right ctrl+Left");
  g_assert_true(gtk_widget_has_css_class(timeline, "tabbed-to"));
  g_assert_cmpfloat(position_of(window), ==, 3);
  press(window, "shift+Right shift+Right shift+Right shift+Left");
  g_assert_cmpfloat_with_epsilon(position_of(window), 3.2, 1e-9);
  press(window, "Tab");
  g_assert_false(gtk_widget_has_css_class(timeline, "tabbed-to"));
  close_window(window);
}

/* Tab comes round to the picture again, past every button that can be pressed. */
static void
assert_tab_goes_round(MoatsWindow *window)
{
  g_autoptr(GPtrArray) stops = g_ptr_array_new();
  do {
    g_signal_emit_by_name(window, "move-focus", GTK_DIR_TAB_FORWARD);
    g_ptr_array_add(stops, gtk_window_get_focus(GTK_WINDOW(window)));
    g_assert_cmpuint(stops->len, <, MOST_TAB_STOPS);
  } while (!gtk_widget_is_focus(GTK_WIDGET(canvas_of(window))));
  g_autoptr(GPtrArray) widgets = list_mapped(find_widget(window, "content"));
  for (guint i = 0; i < widgets->len; i++)
    if (GTK_IS_BUTTON(widgets->pdata[i]) && gtk_widget_is_sensitive(widgets->pdata[i]))
      g_assert_true(g_ptr_array_find(stops, widgets->pdata[i], NULL));
}

static void
assert_mnemonics_differ(gpointer window)
{
  g_autoptr(GPtrArray) widgets = list_mapped(window);
  g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < widgets->len; i++) {
    guint key = GTK_IS_LABEL(widgets->pdata[i]) ? gtk_label_get_mnemonic_keyval(widgets->pdata[i])
                                                : GDK_KEY_VoidSymbol;
    if (key != GDK_KEY_VoidSymbol)
      g_assert_true(g_hash_table_add(taken, GUINT_TO_POINTER(key)));
  }
  g_assert_cmpuint(g_hash_table_size(taken), >, 0);
}

static void
test_tab_and_mnemonics(void)
{
  MoatsWindow *window = open_window(NULL);
  for (guint i = 0; moats_views[i].name != NULL; i++) {
    show_view(window, moats_views[i].name);
    assert_tab_goes_round(window);
    assert_mnemonics_differ(window);
  }
  GtkMenuButton *menus[] = { find_widget(window, "menu_button"),
                             find_widget(window, "teach_button"),
                             find_widget(window, "algorithm_button") };
  for (guint i = 0; i < G_N_ELEMENTS(menus); i++) {
    gtk_menu_button_popup(menus[i]);
    assert_mnemonics_differ(gtk_menu_button_get_popover(menus[i]));
    gtk_menu_button_popdown(menus[i]);
  }
  close_window(window);
}

static void
assert_fits(gpointer window, GtkWidget *content)
{
  int width = 0, height = 0;
  gtk_widget_measure(content, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  g_assert_cmpint(width, <=, MIN(gtk_widget_get_width(window), SMALL_WIDTH));
  gtk_widget_measure(content, GTK_ORIENTATION_VERTICAL, gtk_widget_get_width(content), &height,
                     NULL, NULL, NULL);
  g_assert_cmpint(height, <=, MIN(gtk_widget_get_height(window), SMALL_HEIGHT));
}

static graphene_rect_t
bounds_of(gpointer widget)
{
  graphene_rect_t bounds;
  g_assert_true(
      gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_root(widget)), &bounds));
  return bounds;
}

static void
assert_tie_buttons_are_whole(MoatsWindow *window)
{
  moats_player_seek(window_session(window)->player, 14);
  press(window, "c");
  graphene_rect_t bar = bounds_of(find_widget(window, "caption_bar"));
  g_autoptr(GPtrArray) widgets = list_mapped(find_widget(window, "caption_bar"));
  guint n_buttons = 0;
  for (guint i = 0; i < widgets->len; i++) {
    graphene_rect_t bounds = bounds_of(widgets->pdata[i]);
    g_assert_true(graphene_rect_contains_rect(&bar, &bounds));
    g_assert_false(GTK_IS_SCROLLBAR(widgets->pdata[i]));
    n_buttons += GTK_IS_BUTTON(widgets->pdata[i]);
  }
  g_assert_cmpuint(n_buttons, ==, 7);
}

static void
assert_view_buttons_have_space(MoatsWindow *window)
{
  GtkWidget *switcher = GTK_WIDGET(moats_window_get_context(window)->switcher);
  GtkWidget *button = gtk_widget_get_first_child(switcher);
  int spacing = gtk_box_get_spacing(GTK_BOX(switcher)), needed = -spacing;
  for (int i = 0; i < LEAST_WHOLE_VIEW_BUTTONS; i++, button = gtk_widget_get_next_sibling(button)) {
    GtkRequisition natural;
    gtk_widget_get_preferred_size(button, NULL, &natural);
    needed += spacing + natural.width;
  }
  g_assert_cmpint(needed, <=, gtk_widget_get_width(switcher));
}

static void
assert_toast_covers_no_result(MoatsWindow *window)
{
  g_autofree char *message = g_strnfill(400, 'n');
  moats_messenger_tell(window_session(window)->messenger, message);
  settle(window);
  graphene_rect_t toast =
      bounds_of(gtk_widget_get_parent(gtk_widget_get_parent(find_text(window, "nnn"))));
  g_assert_cmpfloat(toast.size.height, >, 0);
  g_assert_cmpfloat(toast.origin.y, >=, bounds_of(find_widget(window, "transport")).origin.y);
}

static void
test_small_screen(gconstpointer percent)
{
  g_object_set(gtk_settings_get_default(), "gtk-xft-dpi",
               96 * 1024 * GPOINTER_TO_INT(percent) / 100, NULL);
  MoatsWindow *window = open_window(NULL);
  GtkWidget *content = adw_application_window_get_content(ADW_APPLICATION_WINDOW(window));
  xdotool("getwindowfocus windowsize %d %d", SMALL_WIDTH, SMALL_HEIGHT);
  wait_until(gtk_widget_get_width(GTK_WIDGET(window)) <= SMALL_WIDTH);
  moats_player_seek(window_session(window)->player, 17);
  for (guint i = 0; moats_views[i].name != NULL; i++) {
    show_view(window, moats_views[i].name);
    assert_fits(window, content);
  }
  g_assert_cmpint(gtk_widget_get_width(find_widget(window, "tab_halves")), <=,
                  gtk_widget_get_width(find_widget(window, "tabs")));
  g_assert_cmpfloat_with_epsilon(moats_scene_area_get_unit(find_widget(window, "close_up_area")),
                                 GPOINTER_TO_INT(percent) / 100.0, 0.01);
  press(window, "ctrl+1");
  assert_view_buttons_have_space(window);
  assert_tie_buttons_are_whole(window);
  assert_fits(window, content);
  assert_toast_covers_no_result(window);
  press(window, "q");
  assert_fits(window, content);
  press(window, "q ctrl+e");
  wait_until(find_dialog(window) != NULL);
  GtkWindow *export = find_dialog(window);
  focus(export);
  assert_fits(export, adw_window_get_content(ADW_WINDOW(export)));
  assert_mnemonics_differ(export);
  close_window(window);
  gtk_settings_reset_property(gtk_settings_get_default(), "gtk-xft-dpi");
}

static void
assert_whole_step_cb(MoatsPlayer *player)
{
  g_assert_cmpfloat(fmod(moats_player_get_position(player), 1), ==, 0);
}

static void
assert_whole_stage_cb(MoatsProofPlayer *proof)
{
  g_assert_cmpfloat(fmod(moats_proof_player_get_options(proof).stage_position, 1), ==, 0);
}

static void
test_no_animations(void)
{
  MoatsWindow *window = open_window(NULL);
  g_signal_connect(window_session(window)->player, "moved", G_CALLBACK(assert_whole_step_cb), NULL);
  g_signal_connect(window_session(window)->proof, "moved", G_CALLBACK(assert_whole_stage_cb), NULL);
  press(window, "Right Right Left");
  g_assert_cmpfloat(position_of(window), ==, 1);
  moats_player_set_speed(window_session(window)->player, 4);
  xdotool("key space");
  wait_until(position_of(window) >= 4);
  press(window, "space ctrl+3 Right");
  g_assert_cmpfloat(moats_proof_player_get_options(window_session(window)->proof).stage_position,
                    ==, 1);
  close_window(window);
}

/* This is the "contrast ratio" of WCAG 2. */
static double
contrast(MoatsColour a, MoatsColour b)
{
  const double weights[] = { 0.2126, 0.7152, 0.0722 };
  const float channels[2][3] = { { a.red, a.green, a.blue }, { b.red, b.green, b.blue } };
  double light[] = { 0.05, 0.05 };
  for (int i = 0; i < 6; i++) {
    double value = channels[i / 3][i % 3];
    light[i / 3] +=
        weights[i % 3] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
  }
  return fmax(light[0], light[1]) / fmin(light[0], light[1]);
}

static void
assert_contrast(const MoatsTheme *theme, const MoatsColour *colours, guint n_colours, double least)
{
  for (guint i = 0; i < n_colours; i++)
    g_assert_cmpfloat(contrast(colours[i], theme->paper), >=, least);
}

static void
test_high_contrast(void)
{
  for (gboolean dark = FALSE; dark <= TRUE; dark++) {
    const MoatsTheme *theme = moats_contrast_theme_get(dark);
    const MoatsColour words[] = { theme->ink, theme->muted, theme->accent, theme->danger };
    const MoatsColour lines[] = { theme->idle_arc, theme->paid_arc, theme->notice, theme->root };
    assert_contrast(theme, words, G_N_ELEMENTS(words), 7);
    assert_contrast(theme, theme->bucket_words, MOATS_N_BUCKET_KINDS, 7);
    assert_contrast(theme, lines, G_N_ELEMENTS(lines), 4.5);
    assert_contrast(theme, theme->buckets, MOATS_N_BUCKET_KINDS, 4.5);
    assert_contrast(theme, theme->hues, MOATS_N_HUES, 4.5);
  }
  MoatsWindow *window = open_window(NULL);
  g_assert_true(moats_scene_area_get_scene(find_widget(window, "canvas"))->theme ==
                moats_contrast_theme_get(FALSE));
  close_window(window);
}

int
main(int argc, char **argv)
{
  g_setenv("ADW_DEBUG_HIGH_CONTRAST", "1", TRUE);
  harness_init(&argc, &argv);
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  g_test_add_func("/access/arcs-by-keyboard", test_arcs_by_keyboard);
  g_test_add_func("/access/timeline-by-keyboard", test_timeline_by_keyboard);
  g_test_add_func("/access/tab-and-mnemonics", test_tab_and_mnemonics);
  g_test_add_func("/access/no-animations", test_no_animations);
  g_test_add_func("/access/high-contrast", test_high_contrast);
  g_test_add_data_func("/access/small-screen/100", GINT_TO_POINTER(100), test_small_screen);
  g_test_add_data_func("/access/small-screen/125", GINT_TO_POINTER(125), test_small_screen);
  g_test_add_data_func("/access/small-screen/150", GINT_TO_POINTER(150), test_small_screen);
  return g_test_run();
}
