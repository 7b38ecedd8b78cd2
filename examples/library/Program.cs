using BeamReports.Core.Checks;
using BeamReports.Core.Model;

// N, mm and MPa, so a load of 10 is 10 kN/m.
var beam = new Beam { Mark = "B-1", Spans = [6000], Permanent = 10 };
beam = beam with { Steel = SteelGrade.Named("C245"), Profile = RolledProfile.Named("30"), Bracing = Bracing.Deck };

var result = Checker.Check(beam);
Console.WriteLine($"{result.Mark} {result.Verdict}");
Console.WriteLine($"Deflection: {result.Values["deflection_total_mm"]:F1} mm");
