/* Commands that take the instance elsewhere must first have what the fields show. */
#include "app/glue.h"
#include "app/window-private.h"

gboolean
moats_window_finish_typing(MoatsWindow *self)
{
  return moats_instance_bar_finish_typing(self->instance_bar) &&
         (self->edit_panel == NULL || moats_edit_panel_finish_typing(self->edit_panel));
}

static void
state_changed_cb(MoatsWindow *self)
{
  if (self->when_solved == NULL ||
      (moats_document_is_busy(self->document) && !moats_document_is_opening(self->document)))
    return;
  MoatsWindowFunc command = self->when_solved;
  self->when_solved = NULL;
  if (moats_window_is_open(self))
    command(self);
}

void
moats_window_when_solved(MoatsWindow *self, MoatsWindowFunc command)
{
  if (!moats_window_finish_typing(self))
    return;
  self->when_solved = command;
  state_changed_cb(self);
}

void
moats_window_add_typing(MoatsWindow *self)
{
  moats_follow(self->document, "state-changed", state_changed_cb, self);
}
