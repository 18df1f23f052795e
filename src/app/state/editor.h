/* The selection, and the commands that change the instance through it. Each command makes one
 * revision of the document. The editor emits "changed" when the selection or instance changes. */
#pragma once

#include "app/document/document.h"
#include "model/edit.h"
#include "paint/scene.h"

/* A field is something to type: the selection's name or cost, or the instance's title or ε. */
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

/* Returns the latest revision, which the selection's indices refer to. */
const MoatsInstance *moats_editor_get_instance(MoatsEditor *self);

/* Returns indices in the order selected. `part` is MOATS_PART_VERTEX or MOATS_PART_ARC. */
const GArray *moats_editor_get_selection(MoatsEditor *self, MoatsPart part);

/* Returns MOATS_NONE if nothing of that part is selected. */
guint moats_editor_get_last_selected(MoatsEditor *self, MoatsPart part);

/* Replaces the selection. MOATS_NO_SUBJECT selects nothing. */
void moats_editor_select(MoatsEditor *self, MoatsSubject subject);
void moats_editor_toggle(MoatsEditor *self, MoatsSubject subject);

/* Selects the vertices in an area, and the arcs between them. */
void moats_editor_select_area(MoatsEditor *self, MoatsBox area);

/* Selects the nearest vertex in a direction from the selection, or the root if there is none. */
void moats_editor_select_towards(MoatsEditor *self, MoatsPoint direction, gboolean extend);

/* Each call selects the next of the arcs at the vertex that was selected last. */
void moats_editor_select_next_arc(MoatsEditor *self);

/* Both select what they add. A vertex gets an arc from `tail`, unless that is MOATS_NONE. The first
 * vertex becomes the root. */
void moats_editor_add_vertex(MoatsEditor *self, MoatsPoint position, guint tail);
void moats_editor_add_arc(MoatsEditor *self, guint tail, guint head);

/* These apply to the selection. New vertices get the last kind that was set, other than root. */
void moats_editor_set_kind(MoatsEditor *self, MoatsVertexKind kind);
void moats_editor_reverse(MoatsEditor *self);
void moats_editor_delete(MoatsEditor *self);

/* An edit group, such as one drag, makes a single revision. Each of the three commands below starts
 * again from the instance as it was when the group began. Any other change ends the group. */
void moats_editor_begin_group(MoatsEditor *self);
void moats_editor_move(MoatsEditor *self, MoatsPoint shift, double grid);
void moats_editor_nudge_costs(MoatsEditor *self, long notches);
gboolean moats_editor_type(MoatsEditor *self, MoatsField field, const char *text, GError **error);

/* Takes back all that the edit group has done. */
void moats_editor_cancel_group(MoatsEditor *self);

/* Returns the nearest point of a grid, with no more decimals than the grid's step has. */
MoatsPoint moats_snap(MoatsPoint point, double grid);
