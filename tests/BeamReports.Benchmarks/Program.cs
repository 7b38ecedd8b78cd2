using System.Globalization;
using BeamReports.Benchmarks;
using BeamReports.Tests;

static int Count(string text) => int.Parse(text, CultureInfo.InvariantCulture);

switch (args)
{
    case ["tabulate", var input, var output, var rows, var columns]:
        Floors.Tabulate(input, output, Count(rows), Count(columns));
        break;
    case ["workbook", var folder, var mix, var beams]:
        Console.WriteLine(Building.Write(folder, Enum.Parse<Mix>(mix), Count(beams)));
        break;
    default:
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("beamreports-benchmark-");
        try
        {
            string built = Repository.PathOf("src", "BeamReports.Cli", "bin", "Release", "net10.0", "beamreports");
            new Suite(new Bench(args is [var program] ? program : built, scratch.FullName)).Run();
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        break;
}
