package org.forebay.studies.windhydro;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The paper's Monte Carlo study. Each sampled wind is scheduled with perfect foresight, so these
 * profits are more than any real operation can expect.
 *
 * @param schedules of the winds that have one
 * @param infeasible how many winds have none
 */
public record Envelope(List<Schedule> schedules, int infeasible) {
  public Envelope {
    schedules = List.copyOf(schedules);
  }

  /** The least, mean and greatest profit. */
  public DoubleSummaryStatistics profit() {
    return schedules.stream().mapToDouble(Schedule::profit).summaryStatistics();
  }

  /** The least, mean and greatest value of one figure in one hour. */
  public DoubleSummaryStatistics at(int hour, ToDoubleFunction<Schedule.Hour> figure) {
    return schedules.stream()
        .map(schedule -> schedule.hours().get(hour))
        .mapToDouble(figure)
        .summaryStatistics();
  }

  /** The hour-by-hour mean of the schedules, of which there must be one. */
  Schedule average() {
    List<Schedule.Hour> first = schedules.get(0).hours();
    return new Schedule(
        profit().getAverage(),
        schedules.stream().mapToDouble(Schedule::alpha).average().orElseThrow(),
        IntStream.range(0, first.size())
            .mapToObj(
                hour ->
                    new Schedule.Hour(
                        first.get(hour).time(),
                        at(hour, Schedule.Hour::availableMw).getAverage(),
                        at(hour, Schedule.Hour::windMw).getAverage(),
                        at(hour, Schedule.Hour::pumpMw).getAverage(),
                        at(hour, Schedule.Hour::turbineMw).getAverage(),
                        at(hour, Schedule.Hour::storageMwh).getAverage()))
            .toList());
  }
}
