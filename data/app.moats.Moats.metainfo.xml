<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.moats.Moats</id>
  <name>Moats</name>
  <summary>Watch a Steiner tree algorithm at work</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Moats shows the primal-dual algorithm of Friggstad and Mousavi for Directed Steiner Tree, one
      step at a time and in exact numbers. It is made for lectures, and for looking into your own
      instances.
    </p>
    <ul>
      <li>Step through growing moats, filling buckets and reverse delete</li>
      <li>Ask the class, present with a clicker, and export slides, figures and films</li>
      <li>See the proof of the approximation ratio on the run in front of you</li>
      <li>Draw, diagnose and repair instances in JSON, STP, GraphML, DOT or CSV</li>
    </ul>
  </description>
  <launchable type="desktop-id">app.moats.Moats.desktop</launchable>
  <provides>
    <binary>moats</binary>
    <mediatype>application/x-moats+json</mediatype>
    <mediatype>application/x-steinlib</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
