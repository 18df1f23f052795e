#include "app/bars/instance-bar.h"

#include "app/widgets/helpers.h"
#include "base/error.h"
#include "model/generate.h"
#include "model/guarantee.h"
#include "model/lecture.h"
#include "model/number-text.h"

struct _MoatsInstanceBar {
  GtkBox parent_instance;
  MoatsSession *session;
  GtkBox *labels;
  GtkLabel *name, *file_name, *counts, *guarantee;
  GtkButton *reset_button;
  GtkWidget *parameters;
  GtkEditable *k_entry, *epsilon_entry;
  GtkEditable *typing; /* the one with text that is yet to be applied, or NULL */
};

MOATS_DEFINE_WIDGET(MoatsInstanceBar, moats_instance_bar, GTK_TYPE_BOX)

static guint edited_signal;

static const MoatsInstance *
get_instance(MoatsInstanceBar *self)
{
  return moats_document_get_instance(self->session->document);
}

static void
fill_in(MoatsInstanceBar *self, GtkEditable *entry, const char *text)
{
  GtkEditable *typing = self->typing;
  if (entry != typing)
    gtk_editable_set_text(entry, text);
  self->typing = typing;
}

/* A run may arrive while the user types the next value, so the entry being typed in is kept. */
static void
show_parameters(MoatsInstanceBar *self)
{
  if (!gtk_widget_get_visible(self->parameters))
    return;
  g_autofree char *k = g_strdup_printf("%u", moats_document_get_k(self->session->document));
  g_autofree char *epsilon = moats_rational_to_string(&get_instance(self)->epsilon);
  fill_in(self, self->k_entry, k);
  fill_in(self, self->epsilon_entry, epsilon);
}

static char *
count_of(guint count, const char *one, const char *many)
{
  g_autofree char *digits = moats_count_to_display(count);
  return g_strdup_printf("%s %s", digits, count == 1 ? one : many);
}

static char *
describe_guarantee(MoatsInstanceBar *self, const MoatsRun *run)
{
  if (run->instance->vertices->len == 0)
    return g_strdup("Nothing is drawn yet. The first vertex will be the root.");
  if (run->instance->root == MOATS_NONE)
    return g_strdup(
        "No root yet. In Edit, select a vertex and press R for the root, or T for a terminal.");
  if (!run->solved && !run->too_long)
    return g_strdup("The factor 20 does not apply: the instance is infeasible.");
  /* Either run may lead a comparison, whose sentence is always about the paper's algorithm. */
  MoatsPlayer *player = self->session->player;
  return moats_describe_guarantee(run->instance, &moats_player_get_runs(player)->class,
                                  moats_player_is_comparing(player) ? MOATS_ALGORITHM_BUCKETS
                                                                    : run->algorithm);
}

/* In a narrow window the guarantee takes a line of its own, and the counts give way to the name. */
static void
arrange(MoatsInstanceBar *self)
{
  GtkBox *place = self->session->narrow ? GTK_BOX(self) : self->labels;
  g_autoptr(GtkWidget) guarantee = g_object_ref(GTK_WIDGET(self->guarantee));
  if (gtk_widget_get_parent(guarantee) != GTK_WIDGET(place)) {
    gtk_box_remove(GTK_BOX(gtk_widget_get_parent(guarantee)), guarantee);
    gtk_box_append(place, guarantee);
  }
  gboolean crowded =
      gtk_widget_get_visible(self->parameters) ? self->session->narrow : self->session->cramped;
  gtk_widget_set_visible(GTK_WIDGET(self->counts), !crowded);
}

static void
run_changed_cb(MoatsInstanceBar *self)
{
  const MoatsRun *run = moats_player_get_run(self->session->player);
  const MoatsInstance *instance = run->instance;
  g_autofree char *vertices = count_of(instance->vertices->len, "vertex", "vertices");
  g_autofree char *arcs = count_of(instance->arcs->len, "arc", "arcs");
  g_autofree char *terminals =
      count_of(moats_instance_count_terminals(instance), "terminal", "terminals");
  g_autofree char *counts = g_strjoin(" · ", vertices, arcs, terminals, NULL);
  g_autofree char *guarantee = describe_guarantee(self, run);
  gtk_label_set_text(self->name, instance->name);
  gtk_label_set_text(self->counts, counts);
  gtk_label_set_text(self->guarantee, guarantee);
  g_autofree char *all = g_strjoin("\n", instance->name, counts, guarantee, NULL);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->labels), all);

  guint n_choices = moats_instance_count_choices(instance, run->algorithm);
  g_autofree char *choices = count_of(n_choices, "Choice", "Choices");
  g_autofree char *reset = g_strconcat("Reset ", choices, NULL);
  gtk_button_set_label(self->reset_button, reset);
  gtk_widget_set_visible(GTK_WIDGET(self->reset_button), n_choices > 0);
  gtk_widget_set_visible(self->parameters, moats_document_get_k(self->session->document) > 0);
  arrange(self);
  show_parameters(self);
}

static gboolean
read_parameters(MoatsInstanceBar *self, guint *k, MoatsRational *epsilon, GError **error)
{
  g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->k_entry)));
  guint64 number = 0;
  if (!g_ascii_string_to_unsigned(typed, 10, MOATS_BAD_EXAMPLE_MIN_K, MOATS_BAD_EXAMPLE_MAX_SHOWN_K,
                                  &number, NULL))
    return moats_fail(error, MOATS_ERROR_INVALID, "k must be a whole number from %d to %d",
                      MOATS_BAD_EXAMPLE_MIN_K, MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  *k = (guint)number;
  return moats_epsilon_parse(epsilon, gtk_editable_get_text(self->epsilon_entry), error);
}

static void
typed_cb(MoatsInstanceBar *self, GtkEditable *entry)
{
  self->typing = entry;
}

/* Applies k and ε, and returns whether they were refused. This waits for the end of the typing,
 * because each digit on the way would generate another instance. */
static gboolean
finish_typing(MoatsInstanceBar *self)
{
  if (g_steal_pointer(&self->typing) == NULL || moats_document_get_k(self->session->document) == 0)
    return FALSE;
  g_autoptr(GError) error = NULL;
  g_auto(MoatsRational) epsilon = { 0 };
  guint k = 0;
  if (!read_parameters(self, &k, &epsilon, &error)) {
    show_parameters(self);
    moats_messenger_tell(self->session->messenger, error->message);
    return TRUE;
  }
  if (k != moats_document_get_k(self->session->document) ||
      moats_rational_compare(&epsilon, &get_instance(self)->epsilon) != 0)
    moats_document_show_bad_example(self->session->document, k, &epsilon);
  return FALSE;
}

/* The focus also leaves a window that is being destroyed. */
static void
focus_left_cb(MoatsInstanceBar *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    finish_typing(self);
}

/* The window answers by moving the focus away, which applies what was typed. */
static void
activate_cb(MoatsInstanceBar *self)
{
  g_signal_emit(self, edited_signal, 0);
}

static void
connect_session(MoatsInstanceBar *self)
{
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->document, "generated", show_parameters, self);
  moats_connect(self->session->document, "finish-typing", finish_typing, self);
  moats_connect(self->session, "notify::narrow", arrange, self);
  moats_connect(self->session, "notify::cramped", arrange, self);
  /* The header bar of a cramped window has no space for the file's name. */
  moats_bind(self->session, "cramped", self->file_name, "visible");
  moats_bind(self->session->document, "file-label", self->file_name, "label");
}

static void
moats_instance_bar_class_init(MoatsInstanceBarClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "bars/instance-bar");
  edited_signal = moats_signal_new(class, "edited", G_TYPE_NONE);
  moats_class_add_session(class, MoatsInstanceBar, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, name);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, file_name);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, labels);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, counts);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, guarantee);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, parameters);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, reset_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, k_entry);
  gtk_widget_class_bind_template_child(widget_class, MoatsInstanceBar, epsilon_entry);
  gtk_widget_class_bind_template_callback(widget_class, typed_cb);
  gtk_widget_class_bind_template_callback(widget_class, focus_left_cb);
  gtk_widget_class_bind_template_callback(widget_class, activate_cb);
}
