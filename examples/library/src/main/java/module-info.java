module org.example.week {
  requires org.forebay.data;
  requires org.forebay.forecasting;
  requires org.forebay.sdp;
  requires tablesaw.core;
}
