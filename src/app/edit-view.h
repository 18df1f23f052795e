/* The canvas on which the instance is edited. It turns gestures into the editor's commands, and
 * emits "activated" for a double click on a vertex or an arc. */
#pragma once

#include "app/canvas.h"
#include "app/editor.h"
#include "app/player.h"

#define MOATS_TYPE_EDIT_VIEW (moats_edit_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditView, moats_edit_view, MOATS, EDIT_VIEW, GtkBox)

/* Call once, before it is shown. */
void moats_edit_view_follow(MoatsEditView *self, MoatsPlayer *player, MoatsEditor *editor);

MoatsCanvas *moats_edit_view_get_canvas(MoatsEditView *self);

/* While drawing, a click adds a vertex and a drag an arc; otherwise they select and move. */
void moats_edit_view_set_drawing(MoatsEditView *self, gboolean drawing);
void moats_edit_view_set_snapping(MoatsEditView *self, gboolean snapping);

/* Lights a finding and brings it into view. NULL puts it out. */
void moats_edit_view_point_out(MoatsEditView *self, const GArray *highlights);

/* Selects a vertex or an arc of the run on screen, and brings it into view. */
void moats_edit_view_visit(MoatsEditView *self, MoatsSubject subject);
void moats_edit_view_open_finder(MoatsEditView *self);

/* For the keyboard. A vertex is added in a free place beside the selection. An arc takes two
 * calls: it starts at the selected vertex, and ends at the one selected then. */
void moats_edit_view_add_vertex(MoatsEditView *self);
void moats_edit_view_draw_arc(MoatsEditView *self);
void moats_edit_view_move_by_step(MoatsEditView *self, MoatsPoint direction);
void moats_edit_view_reveal_selection(MoatsEditView *self);

/* Gives up the arc being drawn, or else the selection. */
void moats_edit_view_escape(MoatsEditView *self);
