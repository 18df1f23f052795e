/* The selection, and the commands that change the instance through it. Each command is one
 * revision of the document. It knows nothing of pixels.
 *
 * Emits "changed" when the selection or the instance has. */
#pragma once

#include "app/document/document.h"
#include "model/edit.h"
#include "paint/scene.h"

/* What can be typed: the selection's name or cost, or the instance's title or ε. */
typedef enum {
  MOATS_FIELD_NAME,
  MOATS_FIELD_COST,
  MOATS_FIELD_TITLE,
  MOATS_FIELD_EPSILON,
  MOATS_N_FIELDS
} MoatsField;

#define MOATS_TYPE_EDITOR (moats_editor_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditor, moats_editor, MOATS, EDITOR, GObject)

MoatsEditor *moats_editor_new(MoatsDocument *document);

/* The latest revision, which the selection's numbers refer to. */
const MoatsInstance *moats_editor_get_instance(MoatsEditor *self);

/* `part` is MOATS_PART_VERTEX or MOATS_PART_ARC. In the order selected. */
const GArray *moats_editor_get_selection(MoatsEditor *self, MoatsPart part);

/* The last of them, or MOATS_NONE. */
guint moats_editor_get_latest(MoatsEditor *self, MoatsPart part);

/* Alone; MOATS_NO_SUBJECT selects nothing. */
void moats_editor_select(MoatsEditor *self, MoatsSubject subject);
void moats_editor_toggle(MoatsEditor *self, MoatsSubject subject);

/* The vertices in an area, with the arcs between them. */
void moats_editor_select_area(MoatsEditor *self, MoatsBox area);

/* The nearest vertex in a direction from the selection, or else the root. */
void moats_editor_select_towards(MoatsEditor *self, MoatsPoint direction, gboolean extend);

/* In turn, the arcs at the vertex that was selected last. */
void moats_editor_select_next_arc(MoatsEditor *self);

/* With an arc from `tail`, unless that is MOATS_NONE. The first vertex is the root. What is added
 * is then selected. */
void moats_editor_add_vertex(MoatsEditor *self, MoatsPoint position, guint tail);
void moats_editor_add_arc(MoatsEditor *self, guint tail, guint head);

/* These apply to what is selected. New vertices take the last role that was set. */
void moats_editor_set_kind(MoatsEditor *self, MoatsVertexKind kind);
void moats_editor_reverse(MoatsEditor *self);
void moats_editor_delete(MoatsEditor *self);

/* Until the next moats_editor_start_stroke(), each of the three below starts again from the
 * instance as it was then, and all of them together are one revision. Any other change ends the
 * stroke. */
void moats_editor_start_stroke(MoatsEditor *self);
void moats_editor_move(MoatsEditor *self, MoatsPoint shift, double grid);
void moats_editor_nudge_costs(MoatsEditor *self, long notches);
gboolean moats_editor_type(MoatsEditor *self, MoatsField field, const char *text, GError **error);

/* Takes back all that the stroke has done. */
void moats_editor_cancel_stroke(MoatsEditor *self);

/* The nearest point of a grid, with no more decimals than its step has. */
MoatsPoint moats_snap(MoatsPoint point, double grid);
