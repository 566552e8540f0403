package org.gridpact.engine.agent.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.api.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * What a coordinator can ask of a site. Arrays follow the site's {@link Layout}, and count power
 * into the site.
 *
 * @param <A> the answer that it calls for
 */
public sealed interface Question<A extends Answer> {
  Class<A> answerType();

  /** Whether an answer has the shape that this question calls for. */
  default boolean fits(A answer, int periods) {
    return true;
  }

  /** What the two ends of a link, and the coordinator, must all have on file. */
  record Contract(
      String id, String from, String to, double[] maxKw, double[] maxKvar, double[] feePrice) {
    public static Contract of(Link link) {
      return new Contract(
          link.id(), link.from(), link.to(), link.maxKw(), link.maxKvar(), link.feePrice());
    }

    public boolean matches(Link link) {
      return id.equals(link.id())
          && from.equals(link.from())
          && to.equals(link.to())
          && Arrays.equals(maxKw, link.maxKw())
          && Arrays.equals(maxKvar, link.maxKvar())
          && Arrays.equals(feePrice, link.feePrice());
    }
  }

  /** Invites a site. It changes nothing there, so a stale invitation does no harm. */
  record Open(
      String currency, long startEpochSecond, long stepSeconds, int periods, List<Contract> links)
      implements Question<Answer.Opened> {
    @Override
    public Class<Answer.Opened> answerType() {
      return Answer.Opened.class;
    }

    @Override
    public boolean fits(Answer.Opened answer, int periods) {
      return answer.price().length == periods && Masks.isKey(answer.key());
    }
  }

  /**
   * Binds a site to the run and names the links that are open. It is asked again after a drop.
   *
   * @param key the site's own key, which shows that this is no replay
   * @param ring the keys of the two sites with which to mask its cost; empty to ask for no cost
   */
  record Join(String key, List<String> links, List<String> ring)
      implements Question<Answer.Joined> {
    @Override
    public Class<Answer.Joined> answerType() {
      return Answer.Joined.class;
    }

    @Override
    public boolean fits(Answer.Joined answer, int periods) {
      return ring.isEmpty() || Masks.isAmount(answer.maskedCost());
    }
  }

  /** See {@link SiteAgent#surplusKw()}. */
  record Balance() implements Question<Answer.Balanced> {
    @Override
    public Class<Answer.Balanced> answerType() {
      return Answer.Balanced.class;
    }

    @Override
    public boolean fits(Answer.Balanced answer, int periods) {
      return answer.surplusKw().length == periods || answer.surplusKw().length == 0;
    }
  }

  /** A coordinator's request. */
  record Quote(Request request) implements Question<Answer.Quoted> {
    @Override
    public Class<Answer.Quoted> answerType() {
      return Answer.Quoted.class;
    }

    @Override
    public boolean fits(Answer.Quoted answer, int periods) {
      int size = request.price().length;
      double[][] rows = answer.offer().sensitivity();
      return answer.offer().power().length == size
          && (rows.length == 0
              || (rows.length == size
                  && (Arrays.stream(rows).allMatch(row -> row.length == 1)
                      || IntStream.range(0, size).allMatch(i -> rows[i].length == i + 1))));
    }
  }

  /**
   * Asks for a valid plan with just these link powers, which the site keeps under the number.
   *
   * @param firmness the price per kWh at which the site may propose other powers instead
   * @param price at which to bound the site's cost; null for no bound
   * @param relaxed whether to tell the relaxed cost too
   */
  record Trial(
      int number, double[] power, double[] firmness, double @Nullable [] price, boolean relaxed)
      implements Question<Answer.Tried> {
    @Override
    public Class<Answer.Tried> answerType() {
      return Answer.Tried.class;
    }

    @Override
    public boolean fits(Answer.Tried answer, int periods) {
      return answer.nearestPower().length == power.length || answer.nearestPower().length == 0;
    }
  }

  /**
   * Has a site fix its integers for the requests to come: at its best answer to this request, or
   * where they stand in a trial.
   *
   * @param trial 0 to go by the request
   */
  record Fix(Request request, int trial) implements Question<Answer.Fixed> {
    @Override
    public Class<Answer.Fixed> answerType() {
      return Answer.Fixed.class;
    }
  }

  /**
   * The decision. From here a site keeps to this plan, unless a later question voids it.
   *
   * @param trial 0 for the plan alone
   * @param payments by link, what {@code to} pays {@code from} in each period; null if unsettled
   */
  record Commit(int trial, @Nullable Map<String, double[]> payments, @Nullable Double gap)
      implements Question<Answer.Noted> {
    @Override
    public Class<Answer.Noted> answerType() {
      return Answer.Noted.class;
    }
  }

  /**
   * Ends the run for a site.
   *
   * @param confirmed whether every site has the decision; if not, this one is to plan alone
   */
  record End(boolean confirmed) implements Question<Answer.Noted> {
    @Override
    public Class<Answer.Noted> answerType() {
      return Answer.Noted.class;
    }
  }

  /** Tells a site that has answered that the run goes on. It calls for no answer. */
  record Hold() implements Question<Answer.Noted> {
    @Override
    public Class<Answer.Noted> answerType() {
      return Answer.Noted.class;
    }
  }
}
