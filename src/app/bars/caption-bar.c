#include "app/bars/caption-bar.h"

#include "app/widgets/helpers.h"
#include "app/widgets/wrap-layout.h"
#include "playback/tour.h"

struct _MoatsCaptionBar {
  GtkBox parent_instance;
  MoatsSession *session;
  gboolean silent;
  guint narration_key, bookmark; /* what the text was written for */
  MoatsInstance *tour_instance;  /* the instance when its tour was last opened or edited */
  gboolean outdated;             /* the instance has changed since, so captions may be false */

  GtkLabel *heading, *caption;
  GtkBox *options;
  GtkButton *option_buttons[MOATS_MAX_LESSON_OPTIONS];
  GtkWidget *tour_buttons;
};

MOATS_DEFINE_WIDGET(MoatsCaptionBar, moats_caption_bar, GTK_TYPE_BOX)

static gboolean
is_touring(MoatsCaptionBar *self)
{
  return moats_player_get_run(self->session->player)->instance->tour->len > 0 &&
         !moats_lesson_is_asking(self->session->lesson) &&
         !moats_player_is_comparing(self->session->player);
}

static guint
find_bookmark(MoatsCaptionBar *self)
{
  return is_touring(self) ? moats_tour_find(moats_player_get_run(self->session->player),
                                            moats_player_get_position(self->session->player))
                          : MOATS_NONE;
}

static const char *
get_hint(MoatsCaptionBar *self)
{
  if (moats_lesson_is_asking(self->session->lesson))
    return "Step forward for the next question.";
  if (!is_touring(self))
    return "The run stops where several buckets are full.";
  return self->bookmark != MOATS_NONE ? "This stop has no caption."
                                      : "Press N for the next stop of the tour, or step on.";
}

static void
show_texts(MoatsCaptionBar *self, const char *prompt)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  const MoatsInstance *instance = moment.run->instance;
  const char *caption = self->bookmark != MOATS_NONE
                            ? moats_instance_bookmark(instance, self->bookmark)->caption
                            : "";
  g_autofree char *text = g_strdup(prompt);
  if (text == NULL && caption[0] != '\0')
    text = moats_text_of_caption(caption);
  if (text == NULL && self->session->presenting)
    text = moats_player_narrate(self->session->player);
  moats_set_css_class(self->caption, "dim-label", text == NULL);
  moats_show_text(self->caption, text != NULL ? text : get_hint(self));

  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  g_autofree char *heading =
      self->session->presenting
          ? g_strjoin(" · ", title, moats_algorithm_info(moment.run->algorithm)->title, NULL)
          : NULL;
  if (heading == NULL && prompt == NULL && self->bookmark != MOATS_NONE)
    heading = g_strdup_printf("Tour · stop %u of %u", self->bookmark + 1, instance->tour->len);
  if (heading == NULL)
    heading = g_strdup(moats_lesson_is_asking(self->session->lesson) ? "Ask the class"
                       : prompt == NULL && is_touring(self)          ? "Tour"
                                                                     : "Ties");
  gboolean may_be_false = self->outdated && prompt == NULL && caption[0] != '\0';
  g_autofree char *whole =
      g_strconcat(may_be_false ? "Written before your changes · " : "", heading, NULL);
  gtk_label_set_text(self->heading, whole);
}

static void
show_options(MoatsCaptionBar *self)
{
  g_autoptr(GPtrArray) labels = moats_lesson_list_options(self->session->lesson);
  for (guint i = 0; i < MOATS_MAX_LESSON_OPTIONS; i++) {
    gtk_widget_set_visible(GTK_WIDGET(self->option_buttons[i]), i < labels->len);
    if (i >= labels->len)
      continue;
    g_autofree char *label =
        moats_text_to_markup(g_ptr_array_index(labels, i), moats_current_theme());
    g_autofree char *markup =
        g_strdup_printf("<span size='small' alpha='75%%'>%u</span>\u2002%s", i + 1, label);
    gtk_label_set_markup(GTK_LABEL(gtk_button_get_child(self->option_buttons[i])), markup);
  }
  gtk_widget_set_visible(GTK_WIDGET(self->options), labels->len > 0);
  gtk_widget_set_visible(self->tour_buttons,
                         labels->len == 0 && is_touring(self) && !self->session->presenting);
}

static void
update(MoatsCaptionBar *self)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  g_autofree char *prompt = moats_lesson_get_text(self->session->lesson);
  self->narration_key = moats_narration_key(&moment);
  self->bookmark = find_bookmark(self);
  gboolean wanted =
      prompt != NULL || is_touring(self) || moats_lesson_is_interactive(self->session->lesson) ||
      (self->session->presenting && !moats_player_is_comparing(self->session->player));
  wanted &= !self->silent;
  gtk_widget_set_visible(GTK_WIDGET(self), wanted);
  moats_set_css_class(self, "interactive", moats_lesson_is_interactive(self->session->lesson));
  /* That class sets the height, and until the next frame GTK 4.8 would mix old and new sizes. */
  gtk_widget_queue_resize(GTK_WIDGET(self));
  if (wanted) {
    show_texts(self, prompt);
    show_options(self);
  }
}

static void
moved_cb(MoatsCaptionBar *self)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  if (moats_narration_key(&moment) != self->narration_key || find_bookmark(self) != self->bookmark)
    update(self);
}

static void
run_changed_cb(MoatsCaptionBar *self)
{
  const MoatsInstance *instance = moats_player_get_run(self->session->player)->instance;
  if (self->tour_instance == NULL || instance->tour->len == 0 ||
      !moats_instance_shares_tour(instance, self->tour_instance)) {
    g_autoptr(MoatsInstance) before = self->tour_instance;
    self->tour_instance = moats_instance_ref(instance);
  }
  self->outdated = instance != self->tour_instance &&
                   !moats_instance_has_same_runs(instance, self->tour_instance);
}

static void
connect_session(MoatsCaptionBar *self)
{
  gtk_widget_set_layout_manager(GTK_WIDGET(self->options), moats_wrap_layout_new());
  for (int i = 0; i < MOATS_MAX_LESSON_OPTIONS; i++) {
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", gtk_label_new(NULL), "focus-on-click", FALSE, NULL);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                   gtk_button_get_child(GTK_BUTTON(button)), NULL, -1);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", i);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.choose");
    gtk_box_append(self->options, button);
    self->option_buttons[i] = GTK_BUTTON(button);
  }

  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", update, self);
  moats_connect(self->session->lesson, "changed", update, self);
  moats_connect(self->session, "notify::presenting", update, self);
  moats_connect(self, "notify::silent", update, self);
  moats_connect_style(update, self);
}

static void
moats_caption_bar_finalize(GObject *object)
{
  g_clear_pointer(&MOATS_CAPTION_BAR(object)->tour_instance, moats_instance_unref);
  G_OBJECT_CLASS(moats_caption_bar_parent_class)->finalize(object);
}

static void
moats_caption_bar_class_init(MoatsCaptionBarClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "bars/caption-bar");
  G_OBJECT_CLASS(class)->finalize = moats_caption_bar_finalize;
  moats_class_add_session(class, MoatsCaptionBar, connect_session);
  moats_class_add_property(class, MoatsCaptionBar, silent, G_TYPE_BOOLEAN);
  gtk_widget_class_bind_template_child(widget_class, MoatsCaptionBar, heading);
  gtk_widget_class_bind_template_child(widget_class, MoatsCaptionBar, caption);
  gtk_widget_class_bind_template_child(widget_class, MoatsCaptionBar, options);
  gtk_widget_class_bind_template_child(widget_class, MoatsCaptionBar, tour_buttons);
}
