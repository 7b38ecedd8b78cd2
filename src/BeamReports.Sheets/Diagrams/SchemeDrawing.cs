using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Schemes;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams;

/// <summary>Draws a valid beam in elevation: loads above it; supports, joints and dimensions below.</summary>
internal static class SchemeDrawing
{
    public static Drawing Draw(Beam beam, Language language, double width)
    {
        var sketch = new Sketch(width);
        var elevation = new Elevation(beam, width);
        elevation.Draw(sketch);
        var restraints = new RestraintSymbols(sketch, elevation, language);
        restraints.Draw(beam);
        var axial = new AxialLoads(sketch, elevation, language);
        axial.Draw(beam);

        // The bands lie over the point loads, so that no arrow runs through a label.
        bool pointsLabelled = new PointLoads(sketch, elevation, language).Draw(beam);
        bool bandsLabelled = new LoadBands(sketch, elevation, language).Draw(beam, sketch.Top - 0.5);
        if (!pointsLabelled || !bandsLabelled)
        {
            var note = new Text("For the values of the loads, see their table", "Значения нагрузок приведены в таблице");
            sketch.Write(new Label(new(width / 2, sketch.Top - 1.2), note.In(language)));
        }

        new SupportSymbols(sketch, elevation).Draw(beam);
        new SchemeNotes(sketch, elevation, language).Write(beam);
        new SchemeDimensions(sketch, elevation, language).Draw(beam);
        axial.WriteKey(beam);
        restraints.WriteKey(beam);
        return sketch.Cropped();
    }
}
