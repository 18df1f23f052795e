/* A session is all that one window shows. Every widget that shows a part of it gets it as the
 * construct property "session". The session's own construct properties are "document" and
 * "window", whose frame clock times the animations. */
#pragma once

#include "app/common/object.h"
#include "app/state/inspected-item.h"
#include "app/state/optimum-search.h"
#include "app/state/proof-player.h"

#define MOATS_TYPE_SESSION (moats_session_get_type())
G_DECLARE_FINAL_TYPE(MoatsSession, moats_session, MOATS, SESSION, GObject)

typedef void (*MoatsSolvedFunc)(gpointer data);

struct _MoatsSession {
  GObject parent_instance;

  /* These parts stay the same for the life of the session. */
  MoatsDocument *document;
  MoatsMessenger *messenger;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsInspectedItem *inspected;
  MoatsProofPlayer *proof;
  MoatsOptimumSearch *optimum;

  /* These are properties: read them here, and change them with g_object_set(). */
  gboolean presenting;
  gboolean blank;           /* a presentation shows a black screen */
  gboolean narrow, cramped; /* see width-class.h */

  /* The rest is private. */
  GtkWidget *window;
  MoatsSolvedFunc when_solved;
  gpointer when_solved_data;
};

/* Gives a widget class the property "session", which it keeps in a field of that name. */
#define moats_class_add_session(class, Type)                                                       \
  moats_class_add_property(class, Type, session, MOATS_TYPE_SESSION)

/* Ends a blank screen. Returns whether there was one, and a key should then do nothing else. */
gboolean moats_session_end_blank(MoatsSession *self);

/* Finishes typing, and calls `func` once the player has the run of the latest edit. Only the last
 * function given is called, and none if the typing is refused or the document is closed. */
void moats_session_when_solved(MoatsSession *self, MoatsSolvedFunc func, gpointer data);
