/* A user who acts at random, but does only what a person could: no disabled command, no hidden
 * control, and nothing behind a modal dialog. */
#pragma once

#include <stdio.h>

#include "app/harness.h"

typedef struct {
  GRand *dice;
  FILE *journal;
  guint n_actions;
  MoatsWindow *window; /* NULL from the moment that it closes */
  GPtrArray *samples;  /* paths; the first is slow to open */
  gboolean chose_slow; /* as the last file to open */
  GtkGesture *drag;    /* weak; a button is being held down */
} User;

/* These are in user.c. */
guint roll(User *self, guint n_sides);
gboolean one_in(User *self, guint n);

/* Returns one of the parts of "a|b|c". */
char *pick_part(User *self, const char *parts);

/* Counts an action and writes it down. Call it first, since the action may crash. */
void record(User *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* These are in samples.c. All files are in the test's own home. */
GPtrArray *write_samples(void);
GFile *pick_sample(User *self);
void rewrite_open_file(User *self);

/* These are in commands.c. The first runs one of the group's enabled actions. */
void give_command(User *self, GActionGroup *group, const char *prefix);

/* Answers at a tie or a question. Returns FALSE if the lesson waits for nothing. */
gboolean answer_prompt(User *self);

/* These are in controls.c. */
void use_control(User *self, gpointer window);
void use_pointer(User *self);
void release_pointer(User *self);

/* Acts on any window but the main one. */
void use_dialog(User *self, gpointer dialog);
