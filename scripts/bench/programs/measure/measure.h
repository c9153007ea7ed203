// For C; measure.cts describes the protocol.
#pragma once

#include <gio/gio.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
  const char* name;
  void (*set_up)(char** args);
  gint64 (*operations)(int count);
} Work;

static inline double seconds_on(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

// The list of works ends with one that has no name.
static inline int measure(char** argv, const Work* work) {
  while (work->name && g_strcmp0(work->name, argv[1]) != 0) work++;
  g_assert_nonnull(work->name);
  work->set_up(argv + 4);
  if (atoi(argv[2]) > 0) work->operations(atoi(argv[2]));

  double cpu_before = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
  double start = seconds_on(CLOCK_MONOTONIC);
  gint64 sum = work->operations(atoi(argv[3]));
  printf("%.9f %.9f %" G_GINT64_FORMAT "\n", seconds_on(CLOCK_MONOTONIC) - start,
         seconds_on(CLOCK_PROCESS_CPUTIME_ID) - cpu_before, sum);
  return 0;
}
