/* A heap of numbers by a rounded time. The times are in the heap itself, and a node's four
 * children side by side, so that a large one costs few cache misses. */
#pragma once

#include <glib.h>

typedef struct {
  double time;
  guint item;
} MoatsAppointment;

/* Zeroed memory is the empty agenda. The soonest is items[0]. */
typedef struct {
  MoatsAppointment *items;
  gsize length, capacity;
} MoatsAgenda;

void moats_agenda_clear(MoatsAgenda *self);
void moats_agenda_add(MoatsAgenda *self, double time, guint item);
MoatsAppointment moats_agenda_take(MoatsAgenda *self);
