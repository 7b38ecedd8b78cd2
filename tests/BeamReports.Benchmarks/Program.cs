using System.Globalization;
using BeamReports.Benchmarks;
using BeamReports.Tests;

static int Count(string text) => int.Parse(text, CultureInfo.InvariantCulture);

switch (args)
{
    case ["print", var folder, var sheets, var pages, var diagrams]:
        Floors.Print(folder, Count(sheets), Count(pages), Count(diagrams));
        break;
    case ["tabulate", var input, var output, var rows, var columns]:
        Floors.Tabulate(input, output, Count(rows), Count(columns));
        break;
    case ["workbook", var folder, var beams]:
        Console.WriteLine(Building.Write(folder, Count(beams)));
        break;
    default:
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("beamreports-benchmark-");
        try
        {
            new Suite(args is [var program] ? program : Repository.PathOf("src", "BeamReports.Cli", "bin", "Release", "net10.0", "beamreports"), scratch.FullName).Run();
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        break;
}
