/* Asking which attribute of a file's arcs is their cost. */
#include "app/glue.h"
#include "app/window-private.h"
#include "base/error.h"

typedef struct {
  MoatsWindow *window; /* outlives the dialog */
  MoatsOrigin *origin;
  GPtrArray *keys;
  GPtrArray *buttons; /* one for each key, and a last for unit costs */
  MoatsCostFunc answered;
} Question;

static void
free_question(gpointer data, GClosure *closure)
{
  Question *question = data;
  moats_origin_unref(question->origin);
  g_ptr_array_unref(question->keys);
  g_ptr_array_unref(question->buttons);
  g_free(question);
}

static const char *
get_chosen_key(const Question *question)
{
  for (guint i = 0; i < question->keys->len; i++)
    if (gtk_check_button_get_active(g_ptr_array_index(question->buttons, i)))
      return g_ptr_array_index(question->keys, i);
  return NULL;
}

static void
response_cb(AdwMessageDialog *dialog, const char *response, const Question *question)
{
  g_autoptr(MoatsOrigin) origin =
      g_str_equal(response, "open")
          ? moats_origin_with_cost(question->origin, get_chosen_key(question))
          : NULL;
  if (moats_window_is_open(question->window))
    question->answered(question->window, origin);
}

static void
add_button(GPtrArray *buttons, GtkWidget *box, const char *label)
{
  GtkCheckButton *button = GTK_CHECK_BUTTON(gtk_check_button_new_with_label(label));
  if (buttons->len > 0)
    gtk_check_button_set_group(button, g_ptr_array_index(buttons, 0));
  gtk_check_button_set_active(button, buttons->len == 0);
  gtk_box_append(GTK_BOX(box), GTK_WIDGET(button));
  g_ptr_array_add(buttons, button);
}

void
moats_window_ask_for_cost(MoatsWindow *self, const MoatsContents *contents, MoatsCostFunc answered)
{
  Question question = { self, moats_origin_ref(contents->origin),
                        g_ptr_array_ref(contents->cost_candidates), g_ptr_array_new(), answered };
  AdwMessageDialog *dialog = moats_show_dialog(self, "cost-dialog");
  adw_message_dialog_format_body(
      dialog, "The arcs of “%s” carry numbers, but none is called “cost” or “weight”.",
      contents->origin->name);
  GtkWidget *box = moats_get_scrolled_child(adw_message_dialog_get_extra_child(dialog));
  for (guint i = 0; i < question.keys->len; i++) {
    g_autofree char *label = moats_excerpt(g_ptr_array_index(question.keys, i));
    add_button(question.buttons, box, label);
  }
  add_button(question.buttons, box, "Every cost is 1");
  gtk_widget_grab_focus(g_ptr_array_index(question.buttons, 0));
  g_signal_connect_data(dialog, "response", G_CALLBACK(response_cb),
                        g_memdup2(&question, sizeof question), free_question, G_CONNECT_DEFAULT);
}
