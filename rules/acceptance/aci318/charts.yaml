# What each line of a mix's control charts shows.
tables:
  tests:
    drawings:
      control_charts:
        date: cast_date
        test: test
        average: average_of_three
        cusum: cusum
        range: test_range
        range_limit: range_limit * test
        fc: fc
        floor: least_test
        fcr: mix_records.fcr
        drifting: drifting
