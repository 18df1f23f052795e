#include "app/dialogs/gallery.h"

#include "app/common/task.h"
#include "app/dialogs/thumbnail.h"
#include "app/widgets/helpers.h"
#include "examples/catalogue.h"
#include "model/generate.h"

/* A thumbnail of more vertices would be a grey smear, so a larger instance is shown by a sample. */
#define MOST_PREVIEWED 300U
#define PREVIEW_STEPS_PER_VERTEX 0.45
#define MID_RAISE 0.5
#define PARENT_MARGIN 24

typedef struct {
  guint n_vertices;
  guint32 seed;
} RandomParameters;

struct _MoatsGallery {
  AdwWindow parent_instance;
  GtkFlowBox *cards;
  GtkFlowBoxChild *reduction_card;
  MoatsThumbnail *random_thumbnail;
  GtkWidget *vertices_entry, *seed_entry;
  GtkLabel *error_label;
  GtkSpinner *spinner;
  GCancellable *work; /* while the random instance is being made */
};

G_DEFINE_FINAL_TYPE(MoatsGallery, moats_gallery, ADW_TYPE_WINDOW)

static guint chosen_signal;

static void
choose(MoatsGallery *self, const MoatsInstance *instance)
{
  g_autoptr(MoatsGallery) held = g_object_ref(self);
  g_signal_emit(held, chosen_signal, 0, instance);
  gtk_window_close(GTK_WINDOW(held));
}

/* If the entry holds no integer in the range, this marks it, says why and returns FALSE. */
static gboolean
read_integer(MoatsGallery *self, GtkWidget *entry, const char *label, guint least, guint most,
             guint *value)
{
  g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(entry)));
  guint64 number = 0;
  gboolean valid = g_ascii_string_to_unsigned(g_strstrip(text), 10, least, most, &number, NULL);
  moats_set_css_class(entry, "error", !valid);
  *value = (guint)number;
  if (!valid) {
    g_autofree char *message = g_strdup_printf("%s: a whole number, %u to %u", label, least, most);
    gtk_label_set_text(self->error_label, message);
  }
  return valid;
}

static gboolean
read_parameters(MoatsGallery *self, RandomParameters *parameters)
{
  gboolean valid = read_integer(self, self->seed_entry, "Seed", 0, G_MAXUINT32, &parameters->seed);
  valid &= read_integer(self, self->vertices_entry, "Vertices", MOATS_RANDOM_LEAST_VERTICES,
                        MOATS_RANDOM_MOST_VERTICES, &parameters->n_vertices);
  gtk_widget_set_visible(GTK_WIDGET(self->error_label), !valid);
  return valid;
}

static void
parameters_changed_cb(MoatsGallery *self)
{
  moats_task_cancel(&self->work);
  gtk_spinner_stop(self->spinner);
  RandomParameters parameters;
  if (!read_parameters(self, &parameters))
    return;
  guint n_vertices = MIN(parameters.n_vertices, MOST_PREVIEWED);
  g_autoptr(MoatsInstance) preview = moats_generate_planar(n_vertices, parameters.seed);
  moats_thumbnail_show(self->random_thumbnail, preview,
                       floor(PREVIEW_STEPS_PER_VERTEX * n_vertices) + MID_RAISE);
}

static void
generate_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  const RandomParameters *parameters = data;
  GError *error = NULL;
  MoatsInstance *instance =
      moats_example_new_random(parameters->n_vertices, parameters->seed, cancellable, &error);
  moats_task_return(task, instance, (GDestroyNotify)moats_instance_unref, error);
}

static void
generated_cb(gpointer self, GTask *task)
{
  g_autoptr(MoatsInstance) instance = g_task_propagate_pointer(task, NULL);
  if (instance != NULL)
    choose(self, instance);
}

static void
open_random_cb(MoatsGallery *self)
{
  RandomParameters parameters;
  if (self->work != NULL || !read_parameters(self, &parameters))
    return;

  gtk_spinner_start(self->spinner);
  moats_task_start(&self->work, generate_in_thread, g_memdup2(&parameters, sizeof parameters),
                   g_free, generated_cb, self);
}

/* The reduction has a window of its own, which the gallery's parent opens. */
static void
open_reduction(MoatsGallery *self)
{
  GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));
  gtk_window_close(GTK_WINDOW(self));
  gtk_widget_activate_action(parent, "win.reduce-example", NULL);
}

static void
card_activated_cb(MoatsGallery *self, GtkFlowBoxChild *card)
{
  const MoatsExample *example = moats_catalogue_get((guint)gtk_flow_box_child_get_index(card));
  if (example != NULL) {
    g_autoptr(MoatsInstance) instance = moats_example_load(example->id);
    choose(self, instance);
  } else if (card == self->reduction_card) {
    open_reduction(self);
  } else {
    open_random_cb(self);
  }
}

/* Returns the new card's thumbnail, which is still blank. */
static MoatsThumbnail *
add_card(MoatsGallery *self, const MoatsExample *example, int place)
{
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource(MOATS_RESOURCE_PATH "/dialogs/gallery-card.ui");
  gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), example->title);
  gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "subtitle")), example->subtitle);
  gtk_flow_box_insert(self->cards, GTK_WIDGET(gtk_builder_get_object(builder, "card")), place);
  return MOATS_THUMBNAIL(gtk_builder_get_object(builder, "thumbnail"));
}

static void
add_cards(MoatsGallery *self)
{
  int place = 0;
  for (const MoatsExample *example; (example = moats_catalogue_get((guint)place)) != NULL;
       place++) {
    g_autoptr(MoatsInstance) instance = moats_example_load(example->id);
    moats_thumbnail_show(add_card(self, example, place), instance, example->thumbnail_step);
  }
  const MoatsExample *reduction = moats_catalogue_get_reduction();
  g_autoptr(MoatsInstance) graph = moats_example_load(reduction->id);
  moats_thumbnail_show_reduction(add_card(self, reduction, place), graph);
  self->reduction_card = gtk_flow_box_get_child_at_index(self->cards, place);
}

static void
moats_gallery_unmap(GtkWidget *widget)
{
  moats_task_cancel(&MOATS_GALLERY(widget)->work);
  GTK_WIDGET_CLASS(moats_gallery_parent_class)->unmap(widget);
}

static void
moats_gallery_class_init(MoatsGalleryClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "dialogs/gallery");
  widget_class->unmap = moats_gallery_unmap;
  chosen_signal = moats_signal_new(class, "chosen", G_TYPE_POINTER);
  g_type_ensure(MOATS_TYPE_THUMBNAIL);
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_DIALOG);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, cards);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, random_thumbnail);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, vertices_entry);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, seed_entry);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, error_label);
  gtk_widget_class_bind_template_child(widget_class, MoatsGallery, spinner);
  gtk_widget_class_bind_template_callback(widget_class, card_activated_cb);
  gtk_widget_class_bind_template_callback(widget_class, parameters_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, open_random_cb);
}

static void
moats_gallery_init(MoatsGallery *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  moats_track_style_classes(self);
  add_cards(self);
  parameters_changed_cb(self);
  gtk_widget_child_focus(GTK_WIDGET(self->cards), GTK_DIR_TAB_FORWARD);
}

/* GTK does not tell the usable size of the screen, but the parent is known to fit it. */
static void
fit_within(GtkWindow *window, GtkWidget *parent)
{
  int width, height;
  gtk_window_get_default_size(window, &width, &height);
  if (gtk_widget_get_width(parent) > 0)
    gtk_window_set_default_size(window, MIN(width, gtk_widget_get_width(parent) - PARENT_MARGIN),
                                MIN(height, gtk_widget_get_height(parent) - PARENT_MARGIN));
}

MoatsGallery *
moats_gallery_new(GtkWindow *parent)
{
  MoatsGallery *self = g_object_new(MOATS_TYPE_GALLERY, "transient-for", parent, NULL);
  fit_within(GTK_WINDOW(self), GTK_WIDGET(parent));
  return self;
}
