using System.Globalization;
using ClosedXML.Excel;

namespace BeamReports.Benchmarks;

/// <summary>What the beams of a generated workbook are.</summary>
internal enum Mix
{
    /// <summary>Of every ten: five concrete simple spans, one tapered, two continuous and two of steel.</summary>
    Mixed,

    /// <summary>The mixed beams, with their bars, stirrups or profile left to be chosen.</summary>
    ToDesign,
    Steel,
    Axial,
    TenSpansRefined,
    TenSpansNdm,
    FiftySpansNdm,
}

/// <summary>A seeded workbook of beams. Every tenth of the mixed ones is overloaded.</summary>
internal sealed class Building(Mix mix)
{
    private static readonly string[] Headers =
    [
        "Mark", "Spans", "Material", "Section", "b", "h", "h end", "Bottom bars", "a bottom", "Top bars", "a top",
        "Rebar", "Stirrups", "Bearing", "Bracing", "Stiffeners", "Method", "Permanent", "Long-term", "Short-term",
    ];

    private static readonly string[] LoadHeaders = ["Mark", "Case", "Type", "Value", "x"];

    private readonly Random random = new(63);
    private readonly List<object?[]> loads = [LoadHeaders];

    public static string Write(string folder, Mix mix, int count)
    {
        var building = new Building(mix);
        using var workbook = new XLWorkbook();
        object?[][] rows = [Headers, .. Enumerable.Range(0, count).Select(building.Row)];
        workbook.AddWorksheet("Beams").Cell(1, 1).InsertData(rows);
        workbook.AddWorksheet("Loads").Cell(1, 1).InsertData(building.loads);
        string path = Path.Combine(folder, $"{mix}-{count}.xlsx");
        workbook.SaveAs(path);
        return path;
    }

    private object?[] Row(int index)
    {
        string mark = $"B-{index + 1}";
        bool isMixed = mix is Mix.Mixed or Mix.ToDesign;
        bool isOverloaded = isMixed && index % 10 == (index + 50) / 10 % 10;
        double span = Math.Round(4.2 + (0.3 * random.Next(11)), 1);
        double share = isOverloaded ? 1.4 : 0.4 + (0.15 * random.NextDouble());
        bool isSteel = mix == Mix.Steel || (isMixed && index % 5 == 4);
        (Dictionary<string, object?> cells, double load) = isSteel ? Steel(span, share) : Concrete(index, span, share);
        cells["Mark"] = mark;
        cells["Permanent"] = Math.Round(0.55 * load, 1);
        cells["Long-term"] = Math.Round(0.15 * load, 1);
        cells["Short-term"] = Math.Round(0.3 * load, 1);
        if (mix == Mix.Axial)
        {
            loads.Add([mark, "permanent", "axial", index % 2 == 0 ? 200 : -40, null]);
        }
        else if (isMixed && index % 10 == 2)
        {
            loads.Add([mark, "permanent", "torque", 2, span / 2]);
        }

        return [.. Headers.Select(header => cells.GetValueOrDefault(header))];
    }

    private (Dictionary<string, object?> Cells, double Load) Steel(double span, double share)
    {
        const double MomentOf35B1 = 150;
        Dictionary<string, object?> cells = new()
        {
            ["Spans"] = span,
            ["Material"] = "С245",
            ["Section"] = mix == Mix.ToDesign ? "?Б" : "35Б1",
            ["Bearing"] = 200,
            ["Bracing"] = Math.Round(span / 3, 1),
            ["Stiffeners"] = "none",
        };
        return (cells, LoadFor(share * MomentOf35B1, span));
    }

    private (Dictionary<string, object?> Cells, double Load) Concrete(int index, double span, double share)
    {
        int spans = mix switch
        {
            Mix.TenSpansRefined or Mix.TenSpansNdm => 10,
            Mix.FiftySpansNdm => 50,
            _ => index % 5 == 3 ? 2 + random.Next(3) : 1,
        };
        double height = 50 * Math.Ceiling(span * 1000 / 12 / 50);
        int diameter = height > 450 ? 22 : 20;
        string Asked(string bars) => mix == Mix.ToDesign ? "?" : bars;
        Dictionary<string, object?> cells = new()
        {
            ["Spans"] = string.Join('+', Enumerable.Repeat(span.ToString(CultureInfo.InvariantCulture), spans)),
            ["Material"] = random.Next(2) == 0 ? "B25" : "B30",
            ["b"] = 300,
            ["h"] = height,
            ["h end"] = index % 10 == 7 && spans == 1 ? height + 150 : null,
            ["Bottom bars"] = Asked($"3Ø{diameter}"),
            ["a bottom"] = mix == Mix.ToDesign ? null : 50,
            ["Top bars"] = spans > 1 ? Asked($"3Ø{diameter}") : "2Ø12",
            ["a top"] = mix == Mix.ToDesign && spans > 1 ? null : 50,
            ["Rebar"] = "A500",
            ["Stirrups"] = Asked("2Ø10/125"),
            ["Bearing"] = 400,
            ["Method"] = mix is Mix.TenSpansNdm or Mix.FiftySpansNdm ? "ndm" : "refined",
        };

        double area = 3 * Math.PI * diameter * diameter / 4;
        double moment = area * 435 * 0.85 * (height - 50) / 1e6;
        double selfWeight = height * 0.0075;
        return (cells, LoadFor(share * moment, span) - selfWeight);
    }

    /// <summary>The characteristic load in kN/m that gives a simple span this design moment in kN·m.</summary>
    private static double LoadFor(double moment, double span) => 8 * moment / (span * span) / 1.25;
}
