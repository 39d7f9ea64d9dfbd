// Polymorphic method calls: a payroll of six classes, with inherited, overridden and super methods.

const STAFF = 600;
const WEEKS = 85000;

class Employee {
  constructor(rate) {
    this.rate = rate;
    this.paid = 0;
  }

  gross(_week) {
    return this.rate * 40;
  }

  tax(amount) {
    return Math.floor(amount / 5);
  }

  pay(week) {
    const amount = this.gross(week);
    const net = amount - this.tax(amount);
    this.paid = (this.paid + net) % 1000003;
    return net;
  }
}

class Hourly extends Employee {
  gross(week) {
    return this.rate * (30 + (week % 15));
  }
}

class NightWorker extends Hourly {
  gross(week) {
    return super.gross(week) + 75;
  }
}

class Seller extends Employee {
  constructor(rate) {
    super(rate);
    this.sales = 0;
  }

  gross(week) {
    this.sales = (this.sales * 7 + week) % 500;
    return this.rate * 20 + this.sales;
  }
}

class Manager extends Employee {
  tax(amount) {
    if (amount > 1200) return 240 + Math.floor((amount - 1200) / 2);
    return Math.floor(amount / 5);
  }
}

class Intern extends Employee {
  gross(_week) {
    return 150;
  }

  tax(_amount) {
    return 0;
  }
}

function main() {
  const classes = [Employee, Hourly, NightWorker, Seller, Manager, Intern];
  const staff = [];
  let seed = 1;
  for (let i = 0; i < STAFF; i++) {
    seed = (seed * 75 + 74) % 65537;
    staff.push(new classes[seed % 6](10 + (seed % 37)));
  }
  let total = 0;
  for (let week = 0; week < WEEKS; week++) {
    for (const employee of staff) total = (total + employee.pay(week)) % 1000000007;
  }
  let checksum = 0;
  for (const employee of staff) checksum = (checksum * 31 + employee.paid) % 1000003;
  console.log(`total ${total}`);
  console.log(`checksum ${checksum}`);
}

main();
