groups:
  draw awkward values:
    - let:
        noise: { bytes: 300 }
        megabyte: { letters: 1048576 }
        awkward: ["", "two\r\nlines", "*1\r\n$$4\r\nPING\r\n", "nul\0byte", "żółw 🐢", $noise, $megabyte]
