using ClosedXML.Excel;

namespace BeamReports.Benchmarks;

/// <summary>A seeded workbook of concrete beams: 70 % single spans, 10 % tapered and 20 % continuous. Every tenth is overloaded.</summary>
internal static class Building
{
    private static readonly string[] Headers =
        ["Mark", "Spans", "Material", "b", "h", "h end", "Bottom bars", "a bottom", "Top bars", "a top", "Rebar", "Stirrups", "Permanent", "Long-term", "Short-term"];

    public static string Write(string folder, int count)
    {
        var random = new Random(63);
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("Beams");
        sheet.Cell(1, 1).InsertData(Enumerable.Range(0, count).Select(i => Row(i, random)).Prepend(Headers));
        string path = Path.Combine(folder, $"building-{count}.xlsx");
        workbook.SaveAs(path);
        return path;
    }

    private static object?[] Row(int index, Random random)
    {
        (bool tapered, bool continuous, bool overloaded) = (index % 10 == 7, index % 10 >= 8, index % 10 == index / 10 % 10);
        double span = 4.2 + (0.3 * random.Next(11));
        double height = 50 * Math.Ceiling(span * 1000 / 12 / 50);
        int diameter = height > 450 ? 25 : 22;

        // A share of the load that the bars would carry at their design strength.
        double moment = 3 * Math.PI * diameter * diameter / 4 * 435 * 0.85 * (height - 50) / 1e6;
        double load = ((overloaded ? (tapered || continuous ? 1.45 : 1.2) : 0.45 + (0.2 * random.NextDouble())) * 8 * moment / (span * span) / 1.25) - (height * 0.0075);
        string spans = string.Join('+', Enumerable.Repeat(Math.Round(span, 1), continuous ? 2 + random.Next(3) : 1));
        return
        [
            $"B-{index + 1}", spans, random.Next(2) == 0 ? "B25" : "B30", 300, height, tapered ? height + 150 : null, $"3Ø{diameter}", 50,
            continuous ? $"3Ø{diameter}" : "2Ø12", continuous ? 50 : 40, "A500", "2Ø10/150", Math.Round(0.55 * load, 1), Math.Round(0.15 * load, 1), Math.Round(0.3 * load, 1),
        ];
    }
}
