export default { name: 'idle', apiVersion: 1, setup() {} };
