/* MUMPS behind a pipe, for the benchmark. Numbers travel in the machine's own binary form.
 *
 * The input begins with the size, the number of entries, whether the matrix is symmetric, the
 * ordering and the ordering strategy, and then the entries' rows and columns, counted from 1.
 * Commands follow: 0 and the values to analyse, 1 and the values to factor, 2 and a right-hand
 * side to solve. Each is answered with MUMPS's status, the ordering that it used, and the wall and
 * processor seconds; a solve adds the solution. */
#include <dmumps_c.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define ICNTL(i) icntl[(i) - 1]
#define INFOG(i) infog[(i) - 1]

enum { ANALYSE, FACTOR, SOLVE };

static void receive(void *into, size_t size, size_t count) {
  if (into == NULL || fread(into, size, count, stdin) != count) exit(1);
}

static double seconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(void) {
  /* Whatever the libraries print must stay out of the replies. */
  FILE *replies = fdopen(dup(STDOUT_FILENO), "wb");
  dup2(STDERR_FILENO, STDOUT_FILENO);

  int header[5];
  receive(header, sizeof(int), 5);
  size_t n = header[0], entries = header[1];
  static DMUMPS_STRUC_C mumps;
  mumps.job = -1;
  mumps.par = 1;
  mumps.sym = header[2] ? 2 : 0;
  mumps.comm_fortran = -987654;
  dmumps_c(&mumps);
  mumps.ICNTL(1) = mumps.ICNTL(2) = mumps.ICNTL(3) = -1;
  mumps.ICNTL(4) = 0;
  mumps.ICNTL(7) = header[3];
  mumps.ICNTL(12) = header[4];
  mumps.n = n;
  mumps.nnz = entries;
  mumps.irn = malloc(entries * sizeof(MUMPS_INT));
  mumps.jcn = malloc(entries * sizeof(MUMPS_INT));
  mumps.a = malloc(entries * sizeof(double));
  mumps.rhs = malloc(n * sizeof(double));
  receive(mumps.irn, sizeof(MUMPS_INT), entries);
  receive(mumps.jcn, sizeof(MUMPS_INT), entries);

  for (int command; fread(&command, sizeof command, 1, stdin) == 1;) {
    receive(command == SOLVE ? mumps.rhs : mumps.a, sizeof(double), command == SOLVE ? n : entries);
    double wall, processor;
    for (;;) {
      wall = seconds(CLOCK_MONOTONIC);
      processor = seconds(CLOCK_PROCESS_CPUTIME_ID);
      mumps.job = command + 1;
      dmumps_c(&mumps);
      /* An attempt that ran out of workspace is repeated with more, and is not charged. */
      if ((mumps.INFOG(1) != -8 && mumps.INFOG(1) != -9) || mumps.ICNTL(14) > 5000) break;
      mumps.ICNTL(14) *= 2;
    }
    double reply[] = {mumps.INFOG(1), mumps.INFOG(7), seconds(CLOCK_MONOTONIC) - wall,
                      seconds(CLOCK_PROCESS_CPUTIME_ID) - processor};
    fwrite(reply, sizeof(double), 4, replies);
    if (command == SOLVE) fwrite(mumps.rhs, sizeof(double), n, replies);
    fflush(replies);
  }
  return 0;
}
