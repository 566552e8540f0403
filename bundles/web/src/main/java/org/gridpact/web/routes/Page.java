package org.gridpact.web.routes;

import org.gridpact.web.http.Call;

/** A stretch of history, newest first. */
record Page(long before, int limit) {
  static Page askedBy(Call call) {
    return new Page(
        call.count("before", Long.MAX_VALUE, Long.MAX_VALUE), (int) call.count("limit", 100, 1000));
  }
}
