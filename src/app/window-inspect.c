/* The commands that inspect an arc, a vertex or a moat, and find a vertex by its name. */
#include "app/glue.h"
#include "app/window-private.h"

/* The editor has no inspector, and selects instead. */
static void
inspect_cb(GSimpleAction *action, GVariant *subject, gpointer self)
{
  guint part = 0, index = 0;
  g_variant_get(subject, "(uu)", &part, &index);
  if (moats_window_is_editing(self))
    moats_edit_view_visit(MOATS_WINDOW(self)->edit_view, (MoatsSubject){ part, index });
  else
    moats_pin_visit(MOATS_WINDOW(self)->pin, (MoatsSubject){ part, index });
}

static void
close_inspector_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_focus_canvas(self);
  moats_pin_clear(MOATS_WINDOW(self)->pin);
}

static void
run_until_cb(GSimpleAction *action, GVariant *goal, gpointer self)
{
  moats_pin_run_to_goal(MOATS_WINDOW(self)->pin, (guint)g_variant_get_int32(goal));
}

static void
find_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  if (self->presenting)
    return;
  if (moats_window_is_editing(self)) {
    moats_edit_view_open_finder(self->edit_view);
    return;
  }
  g_action_group_change_action_state(data, "view", g_variant_new_string("run"));
  if (moats_lesson_is_asking(self->lesson))
    moats_window_show_toast(self, "Nothing can be inspected while the class is asked");
  else
    moats_run_view_open_finder(self->run_view);
}

/* A disabled action leaves Escape to others. */
static void
pin_changed_cb(MoatsWindow *self)
{
  GAction *close = g_action_map_lookup_action(G_ACTION_MAP(self), "close-inspector");
  g_simple_action_set_enabled(G_SIMPLE_ACTION(close), moats_pin_get_report(self->pin) != NULL);
}

/* What was being inspected is what one has come to change. */
static void
view_changed_cb(MoatsWindow *self)
{
  MoatsSubject subject = moats_pin_get_subject(self->pin);
  if (moats_window_is_editing(self) &&
      (subject.part == MOATS_PART_ARC || subject.part == MOATS_PART_VERTEX))
    moats_edit_view_visit(self->edit_view, subject);
}

void
moats_window_add_inspecting(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "inspect", .activate = inspect_cb, .parameter_type = "(uu)" },
    { .name = "close-inspector", .activate = close_inspector_cb },
    { .name = "run-until", .activate = run_until_cb, .parameter_type = "i" },
    { .name = "find", .activate = find_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self->document, "replaced", moats_pin_clear, self->pin);
  moats_follow(self->pin, "changed", pin_changed_cb, self);
  moats_follow(self->views, "notify::visible-child", view_changed_cb, self);
  pin_changed_cb(self);
}
