/* Facts about a run, written "question: answer" or "question subject: answer", such as
 * "payers u>s1: a expansion, b killer". The subject "@8" asks about step 8 instead. */
#pragma once

#include "engine/run.h"

typedef struct {
  const MoatsRun *run;
  const MoatsInstance *instance;
  guint step;
  const char *subject; /* a vertex, an arc such as "r>a", several with commas, or a number */
  GString *answer;
} Query;

typedef struct {
  const char *name;
  void (*answer)(Query *query);
} Question;

#define QUESTION(name)                                                                             \
  {                                                                                                \
#name, name                                                                                    \
  }

/* Each ends with an entry of NULLs. */
extern const Question run_questions[];      /* answered from the run's state */
extern const Question instance_questions[]; /* answered by searches of their own */

void check_fact(const MoatsRun *run, guint step, const char *fact);

guint subject_vertex(const Query *query);
guint subject_arc(const Query *query);
GArray *subject_vertices(const Query *query);
GArray *subject_arcs(const Query *query);

/* Begins an item of a list: writes the separator unless the answer is still empty. */
void say_next(Query *query, const char *separator);

/* These put a space before their word where one is due. */
void say(Query *query, const char *word);
void say_count(Query *query, guint count);
void say_number(Query *query, const MoatsNumber *number);
void say_vertex(Query *query, guint vertex);
void say_arc(Query *query, guint arc);
void say_vertices(Query *query, const GArray *vertices);
void say_arcs(Query *query, const GArray *arcs);
void say_price(Query *query, const GArray *arcs);

/* Lists the arcs that are bought and not deleted at a step. */
GArray *list_held(const MoatsRun *run, guint step);
