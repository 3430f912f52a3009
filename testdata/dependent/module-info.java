module shelf {
  requires org.titledex;
}
