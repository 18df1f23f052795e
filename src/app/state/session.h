/* A session is all that one window shows. Every widget that shows a part of it gets it as the
 * construct property "session". The session's own construct properties are "document" and
 * "window", whose frame clock times the animations. */
#pragma once

#include "app/common/object.h"
#include "app/state/editor.h"
#include "app/state/inspected-item.h"
#include "app/state/optimum-search.h"
#include "app/state/proof-player.h"

#define MOATS_TYPE_SESSION (moats_session_get_type())
G_DECLARE_FINAL_TYPE(MoatsSession, moats_session, MOATS, SESSION, GObject)

typedef void (*MoatsSolvedFunc)(gpointer data);

struct _MoatsSession {
  GObject parent_instance;

  /* These parts last as long as the session, and so hold no references to each other. */
  MoatsDocument *document;
  MoatsMessenger *messenger;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsInspectedItem *inspected;
  MoatsProofPlayer *proof;
  MoatsOptimumSearch *optimum;
  MoatsEditor *editor;

  /* These are properties: read them here, and change them with g_object_set(). */
  gboolean presenting;
  gboolean blank;           /* a presentation shows a black screen */
  gboolean moats_only;      /* the earlier sets are hidden */
  gboolean previewing;      /* the moats show as they would be if an arc were bought */
  gboolean unfolded;        /* a long bad example shows its middle */
  char *page;               /* of the Run view's panel */
  gboolean narrow, cramped; /* see width-class.h */

  /* The rest is private. */
  GtkWidget *window;
  MoatsSolvedFunc when_solved;
  gpointer when_solved_data;
};

/* Gives a final widget class the property "session", which it keeps in a field of that name.
 * Unless it is NULL, `start(self)` runs once all construct properties are set. */
#define moats_class_add_session(class, Type, start)                                                \
  moats_class_add_session_at(class, offsetof(Type, session), (MoatsStartFunc)(start))

typedef void (*MoatsStartFunc)(gpointer widget);
void moats_class_add_session_at(gpointer class, guint offset, MoatsStartFunc start);

/* Returns what the Run view and its panel show, apart from highlights. */
MoatsPictureOptions moats_session_get_picture_options(MoatsSession *self);

/* Calls `handler(target)` whenever those options change, other than by the position. */
void moats_session_connect_options(MoatsSession *self, GCallback handler, gpointer target);

/* Handles a click on something that may be out of sight: the lesson takes it, or it is inspected.
 */
void moats_session_visit(MoatsSession *self, MoatsSubject subject);

/* Ends a blank screen. Returns whether there was one, and a key should then do nothing else. */
gboolean moats_session_end_blank(MoatsSession *self);

/* Finishes typing, and calls `func` once the player has the run of the latest edit. Only the last
 * function given is called, and none if the typing is refused or the document is closed. */
void moats_session_when_solved(MoatsSession *self, MoatsSolvedFunc func, gpointer data);
