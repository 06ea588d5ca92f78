#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include "lcdsim_child.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* $LCDSIM, or the launcher of the tree that this file was compiled from, or the one on the PATH. */
static const char *find_launcher(char *path, size_t size) {
  const char *chosen = getenv("LCDSIM"), *name = strrchr(__FILE__, '/');
  if (chosen && *chosen) return chosen;
  snprintf(path, size, "%.*s/../../lcdsim", name ? (int)(name - __FILE__) : 0, __FILE__);
  return path[0] == '/' && name && access(path, X_OK) == 0 ? path : "lcdsim";
}

/* Splits the text in place at white space outside quotes. Returns -1 if a quote stays open. */
static int split_words(char *text, char **words) {
  char *to = text, quote = 0;
  int in_word = 0;
  for (; *text; text++) {
    if (!quote && isspace((unsigned char)*text)) {
      if (in_word) *to++ = 0;
      in_word = 0;
      continue;
    }
    if (!in_word) *words++ = to;
    in_word = 1;
    if (quote ? *text == quote : *text == '"' || *text == '\'') {
      quote = quote ? 0 : *text;
    } else {
      *to++ = *text;
    }
  }
  *to = 0;
  *words = NULL;
  return quote ? -1 : 0;
}

/* A pipe that later children do not inherit, or lcdsim would not see this process end. */
static int private_pipe(int ends[2]) {
  int plain[2];
  if (pipe(plain) != 0) return -1;
  for (int i = 0; i < 2; i++) ends[i] = fcntl(plain[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(plain[0]);
  close(plain[1]);
  return ends[0] < 0 || ends[1] < 0 ? -1 : 0;
}

/* Returns 0 or an error number. */
static int spawn(lcdsim_child *child, char **words) {
  int requests[2] = {-1, -1}, answers[2] = {-1, -1};
  int error = private_pipe(requests) || private_pipe(answers) ? errno : 0;
  if (!error) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, requests[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, answers[1], STDOUT_FILENO);
    error = posix_spawnp(&child->pid, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
  }
  close(requests[0]);
  close(answers[1]);
  if (error) {
    close(requests[1]);
    close(answers[0]);
  }
  child->link.requests_fd = requests[1];
  child->link.answers_fd = answers[0];
  return error;
}

/* Returns 0, or -1 after a message. */
static int launch(lcdsim_child *child, const char *options) {
  char path[4096];
  const char *more = getenv("LCDSIM_OPTIONS") ? getenv("LCDSIM_OPTIONS") : "";
  size_t size = sizeof "serve  " + strlen(options) + strlen(more);
  char *text = (char *)malloc(size);
  char **words = (char **)malloc((size + 2) * sizeof *words);
  int error = ENOMEM;
  if (!text || !words) {
    fputs("lcdsim: out of memory\n", stderr);
  } else {
    snprintf(text, size, "serve %s %s", options, more);
    words[0] = (char *)find_launcher(path, sizeof path);
    if ((error = split_words(text, words + 1)) != 0) {
      fprintf(stderr, "lcdsim: a quote is not closed in the options: %s %s\n", options, more);
    } else if ((error = spawn(child, words)) != 0) {
      fprintf(stderr, "lcdsim: cannot start %s: %s; set LCDSIM to the path of lcdsim\n", words[0],
              strerror(error));
    }
  }
  free(words);
  free(text);
  return error ? -1 : 0;
}

int lcdsim_child_start(lcdsim_child *child, const char *options, uint32_t flags) {
  lcdsim_link *link = &child->link;
  if (launch(child, options ? options : "") != 0) return -1;
  if (lcdsim_link_open(link, link->requests_fd, link->answers_fd, flags) == 0) return 0;
  lcdsim_child_finish(child, 0, 0);
  return -1;
}

int lcdsim_child_finish(lcdsim_child *child, uint64_t ps, int called_off) {
  lcdsim_link *link = &child->link;
  int ended_early = lcdsim_link_end(link, ps, called_off != 0, 0) != 0, status = 0;
  pid_t waited;
  if (!ended_early) lcdsim_link_drain(link);
  close(link->requests_fd);
  close(link->answers_fd);
  do {
    waited = waitpid(child->pid, &status, 0);
  } while (waited < 0 && errno == EINTR);

  if (waited < 0) {
    fprintf(stderr, "lcdsim: cannot learn the verdict: %s\n", strerror(errno));
  } else if (WIFSIGNALED(status)) {
    fprintf(stderr, "lcdsim: the lcdsim process was ended by signal %d\n", WTERMSIG(status));
  } else if (WEXITSTATUS(status) == LCDSIM_UNUSABLE) {
    /* It has said why. */
  } else if (ended_early || WEXITSTATUS(status) > LCDSIM_UNUSABLE) {
    fprintf(stderr, "lcdsim: the lcdsim process ended early, with status %d\n",
            WEXITSTATUS(status));
  } else {
    return WEXITSTATUS(status);
  }
  return LCDSIM_UNUSABLE;
}
