/* The canvas on which the instance is edited. It turns gestures into the editor's commands, and
 * emits "activated" for a double click on a vertex or an arc. Its construct properties are
 * "session" and "editor". */
#pragma once

#include "app/state/editor.h"
#include "app/state/session.h"
#include "app/widgets/canvas.h"

#define MOATS_TYPE_EDIT_AREA (moats_edit_area_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditArea, moats_edit_area, MOATS, EDIT_AREA, GtkBox)

MoatsCanvas *moats_edit_area_get_canvas(MoatsEditArea *self);

/* While drawing, a click adds a vertex and a drag an arc; otherwise they select and move. */
void moats_edit_area_set_drawing(MoatsEditArea *self, gboolean drawing);
void moats_edit_area_set_snapping(MoatsEditArea *self, gboolean snapping);

/* Lights a finding and brings it into view. NULL puts it out. */
void moats_edit_area_point_out(MoatsEditArea *self, const GArray *highlights);

/* Selects a vertex or an arc of the run on screen, and brings it into view. */
void moats_edit_area_visit(MoatsEditArea *self, MoatsSubject subject);
void moats_edit_area_open_search(MoatsEditArea *self);

/* For the keyboard. A vertex is added in a free place beside the selection. An arc takes two
 * calls: it starts at the selected vertex, and ends at the one selected then. */
void moats_edit_area_add_vertex(MoatsEditArea *self);
void moats_edit_area_draw_arc(MoatsEditArea *self);
void moats_edit_area_move_by_step(MoatsEditArea *self, MoatsPoint direction);
void moats_edit_area_reveal_selection(MoatsEditArea *self);

/* Gives up the arc being drawn, or else the selection. */
void moats_edit_area_escape(MoatsEditArea *self);
