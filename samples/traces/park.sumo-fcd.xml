<?xml version="1.0" encoding="UTF-8"?>
<fcd-export>
  <timestep time="0.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="0.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="50.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="50.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="100.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="100.00" y="100.00" speed="1.00"/>
    <person id="5" x="300.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="150.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="150.00" y="100.00" speed="1.00"/>
    <person id="5" x="250.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="200.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="200.00" y="100.00" speed="1.00"/>
    <person id="3" x="100.00" y="0.00" speed="1.00"/>
    <person id="5" x="200.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="250.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="250.00" y="100.00" speed="1.00"/>
    <person id="3" x="100.00" y="50.00" speed="1.00"/>
    <person id="5" x="150.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="300.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="2" x="300.00" y="100.00" speed="1.00"/>
    <person id="3" x="100.00" y="100.00" speed="1.00"/>
    <person id="5" x="100.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="350.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="3" x="100.00" y="150.00" speed="1.00"/>
    <person id="4" x="300.00" y="100.00" speed="1.00"/>
    <person id="5" x="50.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="400.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="3" x="100.00" y="200.00" speed="1.00"/>
    <person id="4" x="250.00" y="100.00" speed="1.00"/>
    <person id="5" x="0.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="450.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="3" x="100.00" y="250.00" speed="1.00"/>
    <person id="4" x="200.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="500.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="3" x="100.00" y="300.00" speed="1.00"/>
    <person id="4" x="150.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="550.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
    <person id="4" x="100.00" y="100.00" speed="1.00"/>
  </timestep>
  <timestep time="600.00">
    <vehicle id="1" x="100.00" y="100.00" speed="0.00"/>
  </timestep>
</fcd-export>
